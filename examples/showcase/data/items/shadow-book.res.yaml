format: 1
uid: uzgaqzpwdflz0
type: Item
props:
  title: Shadow Book
  icon: art/items/book.png
  price: 192
  rarity: epic
  level: 7
  weight: 1.2
