format: 1
uid: u6bzc0z3nh9rm
type: Item
props:
  title: Frost Sword
  icon: art/items/sword.png
  price: 210
  rarity: rare
  level: 5
  weight: 3
