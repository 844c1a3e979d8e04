format: 1
uid: ug9qzddtxn2r5
type: Item
props:
  title: Worn Bow
  icon: art/items/bow.png
  price: 25
  level: 2
  weight: 1.5
