format: 1
uid: u9bqje7dxrrll
type: Item
props:
  title: Dwarven Ring
  icon: art/items/ring.png
  price: 216
  rarity: rare
  level: 4
  weight: 0.14
