format: 1
uid: ucmizwkc59ib4
type: Item
props:
  title: Shadow Shield
  icon: art/items/shield.png
  price: 302
  rarity: epic
  level: 7
  weight: 5
