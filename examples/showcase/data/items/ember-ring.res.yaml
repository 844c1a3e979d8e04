format: 1
uid: u5jok0zv7y7dh
type: Item
props:
  title: Ember Ring
  icon: art/items/ring.png
  price: 360
  rarity: epic
  level: 6
  weight: 0.1
