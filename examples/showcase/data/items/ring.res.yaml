format: 1
type: Item
props:
  title: Ring
  icon: art/items/ring.png
  price: 200
  rarity: legendary
