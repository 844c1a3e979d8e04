format: 1
uid: uhzviivhanjuu
type: Item
props:
  title: Dwarven Axe
  icon: art/items/axe.png
  price: 108
  rarity: rare
  level: 4
  weight: 6.3
