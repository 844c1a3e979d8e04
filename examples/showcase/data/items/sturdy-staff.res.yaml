format: 1
uid: uv8seuh8hnl7e
type: Item
props:
  title: Sturdy Staff
  icon: art/items/staff.png
  price: 84
  level: 3
  weight: 2
