format: 1
type: Item
local: true
props: { price: 1_000, icon: art/coin.png, names: { 9: b, 2: a } }
