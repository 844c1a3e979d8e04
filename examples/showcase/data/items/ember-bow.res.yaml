format: 1
uid: ububjgo40jz77
type: Item
props:
  title: Ember Bow
  icon: art/items/bow.png
  price: 200
  rarity: epic
  level: 6
  weight: 1.5
