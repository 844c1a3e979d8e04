format: 1
uid: uxf72paq85gwk
type: Item
props:
  title: Worn Shield
  icon: art/items/shield.png
  price: 28
  level: 2
  weight: 5
