format: 1
uid: uktom7p2lmvzx
type: Item
props:
  title: Ember Amulet
  icon: art/items/amulet.png
  price: 320
  rarity: epic
  level: 6
  weight: 0.2
