format: 1
type: Weapon
props: { price: 50, edge: [1, 2] }
