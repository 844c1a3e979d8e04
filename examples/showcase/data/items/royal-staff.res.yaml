format: 1
uid: uy0z8fcbk5jso
type: Item
props:
  title: Royal Staff
  icon: art/items/staff.png
  price: 560
  rarity: epic
  level: 8
  weight: 2
