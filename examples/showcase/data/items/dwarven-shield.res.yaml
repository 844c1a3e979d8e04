format: 1
uid: u4ni57vywwui0
type: Item
props:
  title: Dwarven Shield
  icon: art/items/shield.png
  price: 132
  rarity: rare
  level: 4
  weight: 7
