format: 1
type: Item
props:
  title: Boots
  icon: art/items/boots.png
  price: 30
