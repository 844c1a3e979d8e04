export * from "./public.ts";

export { CheckBox } from "./addons/widgets/check-box.ts";
export { ProgressBar } from "./addons/widgets/progress-bar.ts";
export { Slider } from "./addons/widgets/slider.ts";
export { Project } from "./standard-project.ts";
