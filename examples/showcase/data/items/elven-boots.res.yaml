format: 1
uid: u8niy21l6lgk7
type: Item
props:
  title: Elven Boots
  icon: art/items/boots.png
  price: 60
  rarity: rare
  level: 4
  weight: 0.9
