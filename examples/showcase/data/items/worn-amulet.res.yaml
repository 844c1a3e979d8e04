format: 1
uid: uqy837pq9m0b2
type: Item
props:
  title: Worn Amulet
  icon: art/items/amulet.png
  price: 40
  level: 2
  weight: 0.2
