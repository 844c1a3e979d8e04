format: 1
uid: uugi88s4adem8
type: Item
props:
  title: Starforged Ring
  icon: art/items/ring.png
  price: 1260
  rarity: legendary
  level: 9
  weight: 0.1
