format: 1
uid: urb31uvamrw57
type: Item
props:
  title: Sturdy Helmet
  icon: art/items/helmet.png
  price: 48
  level: 3
  weight: 2.5
