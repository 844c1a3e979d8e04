format: 1
uid: urtu973sqykwd
type: Item
props:
  title: Elven Staff
  icon: art/items/staff.png
  price: 140
  rarity: rare
  level: 4
  weight: 1.2
