format: 1
uid: udqujh3i9gfwe
type: Item
props:
  title: Worn Book
  icon: art/items/book.png
  price: 18
  level: 2
  weight: 1.2
