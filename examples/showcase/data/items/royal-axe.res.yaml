format: 1
uid: uvd280rx4muvz
type: Item
props:
  title: Royal Axe
  icon: art/items/axe.png
  price: 360
  rarity: epic
  level: 8
  weight: 4.5
