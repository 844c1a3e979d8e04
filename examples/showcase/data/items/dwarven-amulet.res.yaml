format: 1
uid: ua18qz0l3igyi
type: Item
props:
  title: Dwarven Amulet
  icon: art/items/amulet.png
  price: 192
  rarity: rare
  level: 4
  weight: 0.28
