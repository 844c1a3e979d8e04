format: 1
uid: upztwh9gw07fk
type: Item
props:
  title: Sturdy Axe
  icon: art/items/axe.png
  price: 54
  level: 3
  weight: 4.5
