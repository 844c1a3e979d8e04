format: 1
expose:
  waves: { node: Column/Banner/Ribbon, prop: waves }
root:
  name: ColorPicker
  type: PanelContainer
  props:
    margins: [16, 16, 16, 16]
  children:
    - name: Column
      type: VBoxContainer
      props:
        separation: 12
      children:
        - name: Banner
          type: Control
          props:
            minSize: [200, 52]
          children:
            - name: Ribbon
              type: Ribbon
              props:
                position: [0, 26]
                texture: art/ribbon.svg
                length: 200
                amplitude: 6
        - name: Wheel
          type: ColorWheel
          props:
            minSize: [200, 200]
        - name: Swatch
          type: ColorRect
          props:
            minSize: [0, 24]
            color: "#ff0000"
connections:
  - { from: Column/Wheel, signal: colorChanged, to: Column/Swatch, set: color }
