format: 1
uid: u92761fd7y653
type: Item
props:
  title: Worn Helmet
  icon: art/items/helmet.png
  price: 20
  level: 2
  weight: 2.5
