format: 1
uid: u32mmlea06vlf
type: Item
props:
  title: Starforged Staff
  icon: art/items/staff.png
  price: 980
  rarity: legendary
  level: 9
  weight: 2
