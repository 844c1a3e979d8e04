format: 1
type: Theme
props:
  colors: { fontColor: gold }
  sizes: { Goblin.fontSize: 33, Troll.fontSize: 44, Title.fontSize: 20 }
  fonts: { Title.fontFamily: Blocks 2P }
