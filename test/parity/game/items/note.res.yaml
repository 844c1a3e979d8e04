format: 1
type: Note
props:
  extra: { speed: 1.50, version: "1.50", __proto__: [null, { ref: x }] }
