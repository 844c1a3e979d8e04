format: 1
expose:
  title: { node: Title, prop: text }
root:
  name: Card
  type: PanelContainer
  children:
    - { name: Title, type: Label }
