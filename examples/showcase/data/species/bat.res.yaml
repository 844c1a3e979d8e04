format: 1
type: Species
props:
  title: Bat
  picture: art/creatures/bat.png
  baseHealth: 8
  baseAttack: 4
  growth: 0.2
