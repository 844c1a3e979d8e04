format: 1
type: Item
props:
  title: Shield
  icon: art/items/shield.png
  price: 55
