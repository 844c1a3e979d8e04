format: 1
uid: u8o16qndbuu6j
type: Item
props:
  title: Royal Dagger
  icon: art/items/dagger.png
  price: 200
  rarity: epic
  level: 8
  weight: 0.8
