format: 1
uid: ubiq6wzs4r3i0
type: Item
props:
  title: Dwarven Helmet
  icon: art/items/helmet.png
  price: 96
  rarity: rare
  level: 4
  weight: 3.5
