format: 1
uid: u30v06lkqg7x5
type: Item
props:
  title: Frost Axe
  icon: art/items/axe.png
  price: 158
  rarity: rare
  level: 5
  weight: 4.5
