format: 1
type: SlotStyle
props:
  frame: art/ui/portrait.png
