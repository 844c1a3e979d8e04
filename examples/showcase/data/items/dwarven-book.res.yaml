format: 1
uid: uf3fjj23ov14z
type: Item
props:
  title: Dwarven Book
  icon: art/items/book.png
  price: 84
  rarity: rare
  level: 4
  weight: 1.68
