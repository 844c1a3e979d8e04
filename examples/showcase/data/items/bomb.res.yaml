format: 1
type: Item
props:
  title: Bomb
  icon: art/items/bomb.png
  price: 18
