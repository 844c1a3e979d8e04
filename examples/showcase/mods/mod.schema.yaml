$id: mod
type: object
required: [name]
additionalProperties: false
properties:
  name: { type: string, minLength: 1 }
  items:
    type: array
    maxItems: 50
    default: []
    items:
      x-yaml-tag: Item
      required: [title, icon]
      properties:
        icon: { x-yaml-tag: Resource }
        price: { type: integer, minimum: 1, maximum: 500, default: 10 }
