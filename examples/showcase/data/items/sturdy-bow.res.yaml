format: 1
uid: ur71ft9tfo1ec
type: Item
props:
  title: Sturdy Bow
  icon: art/items/bow.png
  price: 60
  level: 3
  weight: 1.5
