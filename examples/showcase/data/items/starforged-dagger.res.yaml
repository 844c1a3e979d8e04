format: 1
uid: uae09uzagct9b
type: Item
props:
  title: Starforged Dagger
  icon: art/items/dagger.png
  price: 350
  rarity: legendary
  level: 9
  weight: 0.8
