format: 1
uid: uv4ohvvxidj1r
type: Item
props:
  title: Royal Sword
  icon: art/items/sword.png
  price: 480
  rarity: epic
  level: 8
  weight: 3
