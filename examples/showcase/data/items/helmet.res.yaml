format: 1
uid: uv1hxonb2ldw1
type: Item
props:
  title: Helmet
  icon: art/items/helmet.png
  price: 40
  weight: 2.5
