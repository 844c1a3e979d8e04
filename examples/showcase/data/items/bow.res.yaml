format: 1
type: Item
props:
  title: Bow
  icon: art/items/bow.png
  price: 50
