format: 1
uid: u8dlgec1qqr50
type: Item
props:
  title: Starforged Shield
  icon: art/items/shield.png
  price: 770
  rarity: legendary
  level: 9
  weight: 5
