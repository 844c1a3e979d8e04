format: 1
type: Item
props:
  title: Sword
  icon: art/items/sword.png
  price: 60
  rarity: rare
