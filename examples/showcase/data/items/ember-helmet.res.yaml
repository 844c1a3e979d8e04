format: 1
uid: usjmrsthnqbpu
type: Item
props:
  title: Ember Helmet
  icon: art/items/helmet.png
  price: 160
  rarity: epic
  level: 6
  weight: 2.5
