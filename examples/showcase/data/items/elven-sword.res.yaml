format: 1
uid: um7bua2obowxq
type: Item
props:
  title: Elven Sword
  icon: art/items/sword.png
  price: 120
  rarity: rare
  level: 4
  weight: 1.8
