export * from "./public.ts";

export { CheckBox } from "./addons/widgets/check-box.ts";
export { ProgressBar } from "./addons/widgets/progress-bar.ts";
export { RichTextLabel } from "./addons/rich-text/rich-text-label.ts";
export { Slider } from "./addons/widgets/slider.ts";
export { TextEdit } from "./addons/widgets/text-edit.ts";
export { Project } from "./standard-project.ts";
