format: 1
uid: uazd784m88eq3
type: Item
props:
  title: Worn Axe
  icon: art/items/axe.png
  price: 22
  level: 2
  weight: 4.5
