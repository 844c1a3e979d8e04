format: 1
uid: u0h5a4odt2l2y
type: Item
props:
  title: Dwarven Staff
  icon: art/items/staff.png
  price: 168
  rarity: rare
  level: 4
  weight: 2.8
