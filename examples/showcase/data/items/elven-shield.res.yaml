format: 1
uid: u4ocg6xjne1xw
type: Item
props:
  title: Elven Shield
  icon: art/items/shield.png
  price: 110
  rarity: rare
  level: 4
  weight: 3
