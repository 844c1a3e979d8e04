format: 1
uid: unc65vtpzbmqf
type: Item
props:
  title: Worn Dagger
  icon: art/items/dagger.png
  price: 12
  level: 2
  weight: 0.8
