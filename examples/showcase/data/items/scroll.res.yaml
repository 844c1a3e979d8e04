format: 1
uid: uxrkkj3gqmwyn
type: Item
props:
  title: Scroll
  icon: art/items/scroll.png
  price: 20
  weight: 0.3
  isStackable: true
