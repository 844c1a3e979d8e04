format: 1
uid: usj7xg4pcl31d
type: Item
props:
  title: Ring
  icon: art/items/ring.png
  price: 200
  rarity: legendary
  weight: 0.1
