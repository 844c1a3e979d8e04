format: 1
type: Item
props:
  title: Red Potion
  icon: art/items/potion-red.png
  price: 12
