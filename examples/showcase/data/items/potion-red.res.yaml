format: 1
uid: uspmvvgrt68tb
type: Item
props:
  title: Red Potion
  icon: art/items/potion-red.png
  price: 12
  weight: 0.3
  isStackable: true
