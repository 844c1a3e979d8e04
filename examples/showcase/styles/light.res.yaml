format: 1
type: Theme
props:
  colors:
    fontColor: "#3a2f20"
    background: "#fdfaf3"
    Page.background: "#efe8d8"
    borderColor: "#d6cbb4"
    accentColor: "#d9822b"
    outlineColor: "#a08f6c"
    knobColor: "#ffffff"
    thumbColor: "#b09b70"
    draggerColor: "#b09b70"
    backdropColor: "#3a2f2066"
    linkColor: "#a8540c"
    linkHoverColor: "#d9822b"
  styles:
    buttonStyle:
      type: FlatStyleBox
      props: { color: "#ffffff", borderColor: "#c9bda6", borderWidth: 1, padding: [14, 6, 14, 6] }
    buttonHoverStyle:
      type: FlatStyleBox
      props: { color: "#fff3dc", borderColor: "#b09b70", borderWidth: 1, padding: [14, 6, 14, 6] }
    buttonPressedStyle:
      type: FlatStyleBox
      props: { color: "#ffd08a", borderColor: "#d9822b", borderWidth: 1, padding: [14, 6, 14, 6] }
    buttonDisabledStyle:
      type: FlatStyleBox
      props: { color: "#f0ebe0", borderColor: "#e0d8c6", borderWidth: 1, padding: [14, 6, 14, 6] }
    focusStyle:
      type: FlatStyleBox
      props: { color: transparent, borderColor: "#b85f10", borderWidth: 2 }
    fieldStyle:
      type: FlatStyleBox
      props: { color: "#ffffff", borderColor: "#c9bda6", borderWidth: 1, padding: [9, 6, 9, 6] }
    trackStyle:
      type: FlatStyleBox
      props: { color: "#ebe3d2", borderColor: "#d6cbb4", borderWidth: 1 }
    fillStyle:
      type: FlatStyleBox
      props: { color: "#f2a54a" }
    popupStyle:
      type: FlatStyleBox
      props: { color: "#ffffff", borderColor: "#c9bda6", borderWidth: 1, padding: [5, 5, 5, 5] }
    highlightStyle:
      type: FlatStyleBox
      props: { color: "#ffd08a", padding: [10, 4, 10, 4] }
    tooltipStyle:
      type: FlatStyleBox
      props: { color: "#ffffff", borderColor: "#b09b70", borderWidth: 1, padding: [8, 4, 8, 4] }
    selectedTabStyle:
      type: FlatStyleBox
      props: { color: "#ffd08a", padding: [14, 6, 14, 6] }
