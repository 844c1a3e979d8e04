format: 1
root:
  name: Mine
  scene: "@acme/kit:panel.scene.yaml"
  overrides:
    Dial: { turns: 5 }
  children:
    - { name: Old, type: "@acme/kit/Knob" }
    - { name: Room, scene: maps/room.plan }
