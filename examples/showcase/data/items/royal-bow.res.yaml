format: 1
uid: uy43zvb5v4fa7
type: Item
props:
  title: Royal Bow
  icon: art/items/bow.png
  price: 400
  rarity: epic
  level: 8
  weight: 1.5
