format: 1
uid: u2wrf9ztl8u56
type: Item
props:
  title: Ember Book
  icon: art/items/book.png
  price: 140
  rarity: epic
  level: 6
  weight: 1.2
