format: 1
type: Inventory
props:
  gold: 150
  items:
    - { key: data/items/apple.res.yaml, value: 2 }
    - { key: data/items/potion-red.res.yaml, value: 1 }
