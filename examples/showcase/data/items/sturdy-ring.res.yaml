format: 1
uid: utwc3jaassyjx
type: Item
props:
  title: Sturdy Ring
  icon: art/items/ring.png
  price: 108
  level: 3
  weight: 0.1
