format: 1
uid: u23fjq2s9j6ct
type: Item
props:
  title: Dwarven Boots
  icon: art/items/boots.png
  price: 72
  rarity: rare
  level: 4
  weight: 2.1
