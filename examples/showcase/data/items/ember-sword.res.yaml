format: 1
uid: ue9d5yb1ivu54
type: Item
props:
  title: Ember Sword
  icon: art/items/sword.png
  price: 240
  rarity: epic
  level: 6
  weight: 3
