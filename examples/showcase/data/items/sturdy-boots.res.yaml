format: 1
uid: ulbruzlouv8rk
type: Item
props:
  title: Sturdy Boots
  icon: art/items/boots.png
  price: 36
  level: 3
  weight: 1.5
