format: 1
uid: uwb1tq2eidgsp
type: Item
props:
  title: Sturdy Book
  icon: art/items/book.png
  price: 42
  level: 3
  weight: 1.2
