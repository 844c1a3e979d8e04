# Never baked, and so out of date.
format: 1
type: Item
folder: items
index: [price, edge]
