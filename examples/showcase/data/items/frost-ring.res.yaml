format: 1
uid: ufz89v0nb9rgp
type: Item
props:
  title: Frost Ring
  icon: art/items/ring.png
  price: 315
  rarity: rare
  level: 5
  weight: 0.1
