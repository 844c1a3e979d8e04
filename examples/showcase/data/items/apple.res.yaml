format: 1
type: Item
props:
  title: Apple
  icon: art/items/apple.png
  price: 2
