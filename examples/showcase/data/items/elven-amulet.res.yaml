format: 1
uid: u0fuihjjfe0m4
type: Item
props:
  title: Elven Amulet
  icon: art/items/amulet.png
  price: 160
  rarity: rare
  level: 4
  weight: 0.12
