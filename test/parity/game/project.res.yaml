format: 1
type: ProjectSettings
props:
  mainScene: ui/../start.scene.yaml
  designSize: [400, 300]
  stretch: integer
  background: "#203040"
  pixelArt: true
  resolutionFromName: true
  libraries: ["@acme/kit"]
  theme: theme.res.yaml
  fonts:
    Blocks 2P: fonts/blocks.otf
