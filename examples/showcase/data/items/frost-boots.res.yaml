format: 1
uid: u3avl18kskzzd
type: Item
props:
  title: Frost Boots
  icon: art/items/boots.png
  price: 105
  rarity: rare
  level: 5
  weight: 1.5
