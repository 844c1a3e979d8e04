format: 1
uid: u8x7r07gkac2e
type: Item
props:
  title: Ember Dagger
  icon: art/items/dagger.png
  price: 100
  rarity: epic
  level: 6
  weight: 0.8
