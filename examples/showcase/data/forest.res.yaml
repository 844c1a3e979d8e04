format: 1
type: SpriteLibrary
props:
  textures:
    pine: art/forest/pine.png
    oak: art/forest/oak.png
    rock: art/forest/rock.png
    flower: art/forest/flower.png
