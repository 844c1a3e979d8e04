format: 1
uid: u8hiapbp9icpd
type: Item
props:
  title: Elven Ring
  icon: art/items/ring.png
  price: 180
  rarity: rare
  level: 4
  weight: 0.06
