format: 1
uid: ugv04bako5rao
type: Item
props:
  title: Ember Boots
  icon: art/items/boots.png
  price: 120
  rarity: epic
  level: 6
  weight: 1.5
