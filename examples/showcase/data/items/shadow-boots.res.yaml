format: 1
uid: u7rrjidc7kmrq
type: Item
props:
  title: Shadow Boots
  icon: art/items/boots.png
  price: 165
  rarity: epic
  level: 7
  weight: 1.5
