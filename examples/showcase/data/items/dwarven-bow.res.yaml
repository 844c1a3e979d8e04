format: 1
uid: ufj33l4p1cn08
type: Item
props:
  title: Dwarven Bow
  icon: art/items/bow.png
  price: 120
  rarity: rare
  level: 4
  weight: 2.1
