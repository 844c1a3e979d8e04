format: 1
uid: u1ega8v8f5fzc
type: Item
props:
  title: Frost Shield
  icon: art/items/shield.png
  price: 192
  rarity: rare
  level: 5
  weight: 5
