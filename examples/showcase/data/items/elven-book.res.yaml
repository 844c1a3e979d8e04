format: 1
uid: uoex3qafgw91d
type: Item
props:
  title: Elven Book
  icon: art/items/book.png
  price: 70
  rarity: rare
  level: 4
  weight: 0.72
