format: 1
uid: uqeptur5lkm9x
type: Item
props:
  title: Elven Bow
  icon: art/items/bow.png
  price: 100
  rarity: rare
  level: 4
  weight: 0.9
