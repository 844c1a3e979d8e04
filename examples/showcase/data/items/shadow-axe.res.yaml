format: 1
uid: ur7ldku1fb9ed
type: Item
props:
  title: Shadow Axe
  icon: art/items/axe.png
  price: 248
  rarity: epic
  level: 7
  weight: 4.5
