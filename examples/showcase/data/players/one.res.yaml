format: 1
type: PlayerSettings
props:
  bodyColor: "#7fd1ff"
  reach: 11
  handAngle: 20
