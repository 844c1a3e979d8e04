export * from "./public.ts";

export { CheckBox } from "./addons/widgets/check-box.ts";
export { CheckButton } from "./addons/widgets/check-button.ts";
export { Panel } from "./addons/widgets/panel.ts";
export { HSeparator, VSeparator } from "./addons/widgets/separator.ts";
export { TextureProgressBar } from "./addons/texture-progress/texture-progress-bar.ts";
export { ItemList } from "./addons/item-list/item-list.ts";
export type { ListItem } from "./addons/item-list/list-item.ts";
export { ProgressBar } from "./addons/widgets/progress-bar.ts";
export { RichTextLabel } from "./addons/rich-text/rich-text-label.ts";
export { Slider } from "./addons/widgets/slider.ts";
export { TextEdit } from "./addons/widgets/text-edit.ts";
export { Project } from "./standard-project.ts";
