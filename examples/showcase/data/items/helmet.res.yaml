format: 1
type: Item
props:
  title: Helmet
  icon: art/items/helmet.png
  price: 40
