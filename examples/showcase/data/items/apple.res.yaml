format: 1
uid: u31mm2il8lft4
type: Item
props:
  title: Apple
  icon: art/items/apple.png
  price: 2
  weight: 0.3
  isStackable: true
