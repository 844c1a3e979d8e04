# Two instances of one scene, each with a settings resource of its own.
format: 1
root:
  name: Players
  type: Node2D
  children:
    - name: Backdrop
      type: ColorRect
      props:
        size: [800, 400]
        color: "#1b1d2e"
    - name: PlayerOne
      scene: ui/player.scene.yaml
      props:
        position: [220, 200]
        settings: data/players/one.res.yaml
    - name: PlayerTwo
      scene: ui/player.scene.yaml
      props:
        position: [560, 200]
        settings: data/players/two.res.yaml
