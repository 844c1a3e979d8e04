format: 1
uid: uhhom2yj42zdp
type: Item
props:
  title: Frost Book
  icon: art/items/book.png
  price: 122
  rarity: rare
  level: 5
  weight: 1.2
