format: 1
type: GameSettings
props:
  volume: 65
