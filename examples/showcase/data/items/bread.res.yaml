format: 1
type: Item
props:
  title: Bread
  icon: art/items/bread.png
  price: 3
