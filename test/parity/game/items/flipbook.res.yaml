format: 1
type: Flipbook
props:
  pages:
    - { picture: art/coin.png, seconds: 0.50 }
    - {}
  roll: 2d6
