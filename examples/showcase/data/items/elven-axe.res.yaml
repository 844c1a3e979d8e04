format: 1
uid: un35z7s88tmra
type: Item
props:
  title: Elven Axe
  icon: art/items/axe.png
  price: 90
  rarity: rare
  level: 4
  weight: 2.7
