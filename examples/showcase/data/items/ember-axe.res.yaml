format: 1
uid: u1ainp8tgftyd
type: Item
props:
  title: Ember Axe
  icon: art/items/axe.png
  price: 180
  rarity: epic
  level: 6
  weight: 4.5
