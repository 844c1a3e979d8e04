format: 1
uid: umfg09jstvxnz
type: Item
props:
  title: Staff
  icon: art/items/staff.png
  price: 120
  rarity: epic
  weight: 2
