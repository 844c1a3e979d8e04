format: 1
uid: uy4s6hy6gwlow
type: Item
props:
  title: Starforged Book
  icon: art/items/book.png
  price: 490
  rarity: legendary
  level: 9
  weight: 1.2
