format: 1
uid: u2ibdro4y09dr
type: Item
props:
  title: Starforged Helmet
  icon: art/items/helmet.png
  price: 560
  rarity: legendary
  level: 9
  weight: 2.5
