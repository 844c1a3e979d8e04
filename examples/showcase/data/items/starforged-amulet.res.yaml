format: 1
uid: u734501k9j6tc
type: Item
props:
  title: Starforged Amulet
  icon: art/items/amulet.png
  price: 1120
  rarity: legendary
  level: 9
  weight: 0.2
