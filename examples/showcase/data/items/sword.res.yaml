format: 1
uid: u3fgzxrqn1o4v
type: Item
props:
  title: Sword
  icon: art/items/sword.png
  price: 60
  rarity: rare
  weight: 3
