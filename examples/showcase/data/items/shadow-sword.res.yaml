format: 1
uid: u78b692qlmcvh
type: Item
props:
  title: Shadow Sword
  icon: art/items/sword.png
  price: 330
  rarity: epic
  level: 7
  weight: 3
