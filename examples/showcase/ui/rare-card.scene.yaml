# Inherits the card, and changes only its look.
format: 1
root:
  name: RareCard
  scene: ui/card.scene.yaml
  overrides:
    title: { fontColor: "#e5c4ff" }
  props:
    background: "#33264d"
    borderColor: "#c77dff"
    borderWidth: 2
  children:
    - name: Badge
      type: Label
      props:
        text: RARE
        fontSize: 12
        fontColor: "#c77dff"
