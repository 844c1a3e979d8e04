format: 1
uid: utwlb08x9vr2v
type: Item
props:
  title: Starforged Sword
  icon: art/items/sword.png
  price: 840
  rarity: legendary
  level: 9
  weight: 3
