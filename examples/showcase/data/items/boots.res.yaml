format: 1
uid: u0z2vzrqt4dtm
type: Item
props:
  title: Boots
  icon: art/items/boots.png
  price: 30
  weight: 1.5
