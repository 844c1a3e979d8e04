format: 1
uid: uzg2hbxas728l
type: Item
props:
  title: Shadow Helmet
  icon: art/items/helmet.png
  price: 220
  rarity: epic
  level: 7
  weight: 2.5
