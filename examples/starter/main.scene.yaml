format: 1
root:
  name: Main
  type: Control
  props:
    anchors: [0, 0, 1, 1]
  children:
    - name: Score
      type: Label
      props:
        position: [24, 20]
        text: Click the target
        fontSize: 28
    - name: Target
      type: Target
      props:
        position: [240, 160]
        scoreLabel: ../Score
        accessibleName: Target
