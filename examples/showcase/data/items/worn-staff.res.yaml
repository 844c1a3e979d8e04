format: 1
uid: u5qwpz71tgkn2
type: Item
props:
  title: Worn Staff
  icon: art/items/staff.png
  price: 35
  level: 2
  weight: 2
