format: 1
uid: u037py5cw152a
type: Item
props:
  title: Dwarven Dagger
  icon: art/items/dagger.png
  price: 60
  rarity: rare
  level: 4
  weight: 1.12
