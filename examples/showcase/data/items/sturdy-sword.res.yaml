format: 1
uid: uwsxylw42dpbu
type: Item
props:
  title: Sturdy Sword
  icon: art/items/sword.png
  price: 72
  level: 3
  weight: 3
