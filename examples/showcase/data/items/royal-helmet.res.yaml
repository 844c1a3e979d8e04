format: 1
uid: u4630p40ycsfb
type: Item
props:
  title: Royal Helmet
  icon: art/items/helmet.png
  price: 320
  rarity: epic
  level: 8
  weight: 2.5
