format: 1
type: Species
props:
  title: Fox
  picture: art/creatures/fox.png
  baseHealth: 16
  baseAttack: 5
  growth: 0.2
