format: 1
uid: utzey1wfdl5fi
type: Item
props:
  title: Royal Shield
  icon: art/items/shield.png
  price: 440
  rarity: epic
  level: 8
  weight: 5
