format: 1
uid: u7hz1k1v9m68n
type: Item
props:
  title: Ember Staff
  icon: art/items/staff.png
  price: 280
  rarity: epic
  level: 6
  weight: 2
