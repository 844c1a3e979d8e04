format: 1
uid: umhijxjf44frk
type: Item
props:
  title: Sturdy Amulet
  icon: art/items/amulet.png
  price: 96
  level: 3
  weight: 0.2
