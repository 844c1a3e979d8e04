format: 1
uid: u5jfbg76goawf
type: Item
props:
  title: Royal Boots
  icon: art/items/boots.png
  price: 240
  rarity: epic
  level: 8
  weight: 1.5
