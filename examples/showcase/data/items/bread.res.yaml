format: 1
uid: u61vnn82x3u4f
type: Item
props:
  title: Bread
  icon: art/items/bread.png
  price: 3
  weight: 0.3
  isStackable: true
