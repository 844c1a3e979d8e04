format: 1
uid: ug63jgun1etcu
type: Item
props:
  title: Royal Ring
  icon: art/items/ring.png
  price: 720
  rarity: epic
  level: 8
  weight: 0.1
