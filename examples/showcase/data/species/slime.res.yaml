format: 1
type: Species
props:
  title: Slime
  picture: art/creatures/slime.png
  baseHealth: 12
  baseAttack: 2
  growth: 0.15
