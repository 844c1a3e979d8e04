/** The built-in classes of the first release. This list never changes. */
const FIRST_CLASSES = new Set(
  `ArrowGridContainer AspectRatioContainer BaseButton Button ButtonGroup CenterContainer CheckBox
  ColorRect Container Control FlatStyleBox FlowContainer GridContainer HBoxContainer Label LineEdit
  MarginContainer MenuBar MultiSprite NinePatchRect Node Node2D OptionButton PanelContainer
  PopupMenu ProgressBar PropertySync Resource ScrollContainer ShaderMaterial Slider SpinBox Sprite2D
  SpriteLibrary StyleBox TabContainer Texture2D TextureButton TextureRect TextureStyleBox Theme
  VBoxContainer`.split(/\s+/),
);

/** Whether the built-in class of this name came after the first release, so that a program may have had the name first. */
export function isLaterClass(name: string): boolean {
  return !FIRST_CLASSES.has(name);
}
