format: 1
type: Item
props:
  title: Staff
  icon: art/items/staff.png
  price: 120
  rarity: epic
