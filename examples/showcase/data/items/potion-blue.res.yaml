format: 1
uid: usga1ru200257
type: Item
props:
  title: Blue Potion
  icon: art/items/potion-blue.png
  price: 14
  weight: 0.3
  isStackable: true
