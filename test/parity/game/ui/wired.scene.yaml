format: 1
root:
  name: Wired
  type: Control
  props: { visible: false }
  children:
    - { name: Go, type: Button }
    - { name: Volume, type: Slider }
    - { name: Amount, type: Label, props: { visible: false } }
    - { name: Icon, type: TextureRect }
connections:
  - { from: Go, signal: pressed, to: Amount, toggle: visible }
  - { from: Go, signal: pressed, to: Amount, set: fontColor, value: red }
  - { from: Go, signal: pressed, to: Icon, set: texture, value: ./art/coin.png }
  - { from: Volume, signal: valueChanged, to: Amount, set: text }
