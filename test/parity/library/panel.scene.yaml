format: 1
root:
  name: Panel
  type: Control
  children:
    - name: Dial
      type: Dial
      props:
        turns: 2
        face: art/face.png
        caption: art/face.png
        range: { props: { steps: 4, mark: art/face.png } }
    - { name: Probe, type: Probe }
