format: 1
uid: ukdygjo3ujl3w
type: Item
props:
  title: Ember Shield
  icon: art/items/shield.png
  price: 220
  rarity: epic
  level: 6
  weight: 5
