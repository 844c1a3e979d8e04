format: 1
type: Item
props:
  title: Blue Potion
  icon: art/items/potion-blue.png
  price: 14
