format: 1
uid: uk0bse53warq6
type: Item
props:
  title: Shadow Staff
  icon: art/items/staff.png
  price: 385
  rarity: epic
  level: 7
  weight: 2
