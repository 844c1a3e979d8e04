format: 1
uid: uep82nctqby8z
type: Item
props:
  title: Shadow Dagger
  icon: art/items/dagger.png
  price: 138
  rarity: epic
  level: 7
  weight: 0.8
