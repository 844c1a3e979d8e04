format: 1
type: Item
props:
  title: Axe
  icon: art/items/axe.png
  price: 45
