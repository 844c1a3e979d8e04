format: 1
uid: ufvz9c0quhd0v
type: Item
props:
  title: Elven Dagger
  icon: art/items/dagger.png
  price: 50
  rarity: rare
  level: 4
  weight: 0.48
