format: 1
uid: uhuecwnl2auy0
type: Item
props:
  title: Shadow Ring
  icon: art/items/ring.png
  price: 495
  rarity: epic
  level: 7
  weight: 0.1
