format: 1
uid: u5oe4indqtica
type: Item
props:
  title: Frost Dagger
  icon: art/items/dagger.png
  price: 88
  rarity: rare
  level: 5
  weight: 0.8
