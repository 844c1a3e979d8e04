format: 1
uid: u4fgyphrhprr5
type: Item
props:
  title: Starforged Boots
  icon: art/items/boots.png
  price: 420
  rarity: legendary
  level: 9
  weight: 1.5
