format: 1
uid: upyb9322zezrm
type: Item
props:
  title: Shadow Bow
  icon: art/items/bow.png
  price: 275
  rarity: epic
  level: 7
  weight: 1.5
