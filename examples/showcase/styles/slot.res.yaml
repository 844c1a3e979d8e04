format: 1
type: SlotStyle
props:
  frame: art/ui/slot.png
