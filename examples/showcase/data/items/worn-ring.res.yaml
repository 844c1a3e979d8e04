format: 1
uid: uz3xmczkj5is1
type: Item
props:
  title: Worn Ring
  icon: art/items/ring.png
  price: 45
  level: 2
  weight: 0.1
