format: 1
type: ProjectSettings
props:
  mainScene: main.scene.yaml
  designSize: [960, 540]
  stretch: expand
  background: "#1b1d2b"
