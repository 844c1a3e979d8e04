format: 1
uid: uodglal4czbtb
type: Item
props:
  title: Starforged Axe
  icon: art/items/axe.png
  price: 630
  rarity: legendary
  level: 9
  weight: 4.5
