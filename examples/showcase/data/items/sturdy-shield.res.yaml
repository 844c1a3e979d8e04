format: 1
uid: u23tzwt8robtv
type: Item
props:
  title: Sturdy Shield
  icon: art/items/shield.png
  price: 66
  level: 3
  weight: 5
