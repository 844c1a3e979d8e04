format: 1
uid: udnjtshc328ls
type: Item
props:
  title: Royal Amulet
  icon: art/items/amulet.png
  price: 640
  rarity: epic
  level: 8
  weight: 0.2
