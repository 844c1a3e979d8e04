export { objectPaint as object } from "../canvas/object-paint.ts";
export { faded, focusPaints as focus, stylePaints as style } from "./style-paints.ts";
export { stretched as texture } from "./widgets/stretch.ts";
export { measureText, textPaints as text } from "./widgets/text-layout.ts";
