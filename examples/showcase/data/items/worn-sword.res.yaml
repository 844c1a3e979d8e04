format: 1
uid: u0fso5r3hw5tn
type: Item
props:
  title: Worn Sword
  icon: art/items/sword.png
  price: 30
  level: 2
  weight: 3
