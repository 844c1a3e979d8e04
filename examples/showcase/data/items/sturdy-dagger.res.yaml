format: 1
uid: u1g0fs0761211
type: Item
props:
  title: Sturdy Dagger
  icon: art/items/dagger.png
  price: 30
  level: 3
  weight: 0.8
