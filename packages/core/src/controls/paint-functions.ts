export { objectPaint as object } from "../canvas/object-paint.ts";
export { faded, focusPaints as focus, stylePaints as style } from "./style-paints.ts";
export { stretched as texture } from "./widgets/stretch.ts";
export { fontOf as font } from "./widgets/font-properties.ts";
export { wordsOf as words } from "./widgets/line-breaks.ts";
export { measureText, wrapText } from "./widgets/text-layout.ts";
export { textPaints as text } from "./widgets/text-paints.ts";
