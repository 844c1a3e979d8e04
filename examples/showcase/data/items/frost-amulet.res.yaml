format: 1
uid: uir9nh0fo6a7h
type: Item
props:
  title: Frost Amulet
  icon: art/items/amulet.png
  price: 280
  rarity: rare
  level: 5
  weight: 0.2
