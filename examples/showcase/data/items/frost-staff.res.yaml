format: 1
uid: unkiwf738vi2e
type: Item
props:
  title: Frost Staff
  icon: art/items/staff.png
  price: 245
  rarity: rare
  level: 5
  weight: 2
