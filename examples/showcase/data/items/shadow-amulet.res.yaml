format: 1
uid: u2l8807vsqh2o
type: Item
props:
  title: Shadow Amulet
  icon: art/items/amulet.png
  price: 440
  rarity: epic
  level: 7
  weight: 0.2
