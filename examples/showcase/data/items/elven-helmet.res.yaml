format: 1
uid: uhxijnfyn3ihr
type: Item
props:
  title: Elven Helmet
  icon: art/items/helmet.png
  price: 80
  rarity: rare
  level: 4
  weight: 1.5
