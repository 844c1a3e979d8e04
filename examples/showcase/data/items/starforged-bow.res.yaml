format: 1
uid: uay0p13rwkza7
type: Item
props:
  title: Starforged Bow
  icon: art/items/bow.png
  price: 700
  rarity: legendary
  level: 9
  weight: 1.5
