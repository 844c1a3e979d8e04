format: 1
uid: ugv0wlpuyfvs4
type: Item
props:
  title: Bomb
  icon: art/items/bomb.png
  price: 18
  weight: 0.3
  isStackable: true
