format: 1
uid: uvxdhsexfb02o
type: Item
props:
  title: Royal Book
  icon: art/items/book.png
  price: 280
  rarity: epic
  level: 8
  weight: 1.2
