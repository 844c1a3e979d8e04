format: 1
uid: um5wrx7u2mnv4
type: Item
props:
  title: Frost Helmet
  icon: art/items/helmet.png
  price: 140
  rarity: rare
  level: 5
  weight: 2.5
