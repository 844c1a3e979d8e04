export { ColorWheel } from "./color-wheel.js";
export { GradientRect } from "./gradient-rect.js";
export { colorAt, gradient, type Gradient, type Stop } from "./gradient.js";
export { Ribbon } from "./ribbon.js";
