format: 1
type: Inventory
props:
  gold: 500
  items:
    - { key: data/items/sword.res.yaml, value: 1 }
    - { key: data/items/axe.res.yaml, value: 1 }
    - { key: data/items/bow.res.yaml, value: 1 }
    - { key: data/items/staff.res.yaml, value: 1 }
    - { key: data/items/shield.res.yaml, value: 1 }
    - { key: data/items/helmet.res.yaml, value: 1 }
    - { key: data/items/boots.res.yaml, value: 1 }
    - { key: data/items/ring.res.yaml, value: 1 }
    - { key: data/items/potion-red.res.yaml, value: 5 }
    - { key: data/items/potion-blue.res.yaml, value: 3 }
    - { key: data/items/scroll.res.yaml, value: 6 }
    - { key: data/items/apple.res.yaml, value: 12 }
    - { key: data/items/bread.res.yaml, value: 7 }
    - { key: data/items/bomb.res.yaml, value: 4 }
