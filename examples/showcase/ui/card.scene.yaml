# A component with no code: three exposed properties, and a slot for what an instance adds.
format: 1
expose:
  title: { node: title, prop: text }
  picture: { node: picture, prop: texture }
  text: { node: text, prop: text }
slots:
  default: footer
root:
  name: Card
  type: PanelContainer
  props:
    minSize: [190, 230]
    margins: [14, 14, 14, 14]
    cornerRadius: 10
    textureFilter: nearest
  children:
    - name: Layout
      type: VBoxContainer
      props:
        separation: 10
      children:
        - name: Title
          id: title
          type: Label
          props:
            text: Title
            fontSize: 18
            fontColor: "#ffd98a"
            textAlignH: center
        - name: Picture
          id: picture
          type: TextureRect
          props:
            minSize: [96, 96]
            texture: art/items/scroll.png
            stretch: fit
        - name: Text
          id: text
          type: Label
          props:
            text: What it does.
            fontSize: 14
            textAlignH: center
            expandV: true
        - name: Footer
          id: footer
          type: HBoxContainer
          props:
            alignment: center
