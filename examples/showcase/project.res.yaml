format: 1
type: ProjectSettings
props:
  mainScene: shop.scene.yaml
  designSize: [1280, 720]
  stretch: fit
