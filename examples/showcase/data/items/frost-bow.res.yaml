format: 1
uid: unarmyvemtle6
type: Item
props:
  title: Frost Bow
  icon: art/items/bow.png
  price: 175
  rarity: rare
  level: 5
  weight: 1.5
