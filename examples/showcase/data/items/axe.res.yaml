format: 1
uid: u1spgcrxryd4j
type: Item
props:
  title: Axe
  icon: art/items/axe.png
  price: 45
  weight: 4.5
