format: 1
uid: umd7yqdawpxfw
type: Item
props:
  title: Bow
  icon: art/items/bow.png
  price: 50
  weight: 1.5
