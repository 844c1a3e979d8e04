format: 1
uid: un2sr269o553n
type: Item
props:
  title: Worn Boots
  icon: art/items/boots.png
  price: 15
  level: 2
  weight: 1.5
