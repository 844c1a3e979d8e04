# A mod is not trusted: mod.schema.yaml and the policy in components/mods.ts say what it may hold.
name: Foraging
items:
  - !Item
    title: Spotted Mushroom
    icon: !Resource art/items/mushroom.png
    price: 4
    isStackable: true
  - !Item
    title: Murky Tonic
    icon: !Resource art/items/potion-green.png
    price: 9
