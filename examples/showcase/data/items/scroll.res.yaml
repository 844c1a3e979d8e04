format: 1
type: Item
props:
  title: Scroll
  icon: art/items/scroll.png
  price: 20
