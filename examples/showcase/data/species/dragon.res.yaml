format: 1
type: Species
props:
  title: Dragon
  picture: art/creatures/dragon.png
  baseHealth: 60
  baseAttack: 14
  growth: 0.3
