format: 1
type: PlayerSettings
props:
  bodyColor: "#ff9a8b"
  handColor: "#fff3b0"
  reach: 14
  handAngle: -35
