format: 1
uid: u317hidk63mnz
type: Item
props:
  title: Dwarven Sword
  icon: art/items/sword.png
  price: 144
  rarity: rare
  level: 4
  weight: 4.2
