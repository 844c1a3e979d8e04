format: 1
uid: uubgnhg47a4aa
type: Item
props:
  title: Shield
  icon: art/items/shield.png
  price: 55
  weight: 5
