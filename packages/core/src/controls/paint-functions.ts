import { checkArgument, type Shape } from "../reactive/arguments.ts";
import { StyleBox } from "../resources/style-box.ts";
import { Texture2D } from "../resources/texture-2d.ts";
import { Node } from "../tree/node.ts";
import { Control } from "./control.ts";
import { focusPaints, stylePaints } from "./style-paints.ts";
import { fontOf } from "./widgets/font-properties.ts";
import { wordsOf } from "./widgets/line-breaks.ts";
import { stretched } from "./widgets/stretch.ts";
import * as layout from "./widgets/text-layout.ts";
import { textPaints } from "./widgets/text-paints.ts";

/** The function with its arguments checked, in order. One whose name ends in `?` may be undefined or null. */
/* @__NO_SIDE_EFFECTS__ */
function checked<Args extends unknown[], Result>(
  name: string,
  body: (...args: Args) => Result,
  shapes: Readonly<Record<string, Shape>>,
): (...args: Args) => Result {
  const entries = Object.entries(shapes);
  return (...args) => {
    entries.forEach(([label, shape], i) => {
      if (label.endsWith("?") && args[i] === null) args[i] = undefined;
      if (args[i] !== undefined || !label.endsWith("?"))
        checkArgument(`paint.${name}`, label.replace("?", ""), args[i], shape);
    });
    return body(...args);
  };
}

export { objectPaint as object } from "../canvas/object-paint.ts";
export { faded } from "./style-paints.ts";

export const focus: typeof focusPaints = checked("focus", focusPaints, { control: Control });
export const style: typeof stylePaints = checked("style", stylePaints, {
  "style?": StyleBox,
  area: "a rectangle",
});
export const texture: typeof stretched = checked("texture", stretched, {
  texture: Texture2D,
  area: "a rectangle",
});
export const font: typeof fontOf = checked("font", fontOf, { node: Node });
export const words: typeof wordsOf = checked("words", wordsOf, { line: "a string" });
export const measureText: typeof layout.measureText = checked("measureText", layout.measureText, {
  node: Node,
  text: "a string",
  "font?": {},
});
export const wrapText: typeof layout.wrapText = checked("wrapText", layout.wrapText, {
  node: Node,
  text: "a string",
});
export const text: typeof textPaints = checked("text", textPaints, {
  node: Node,
  text: "a string",
  area: "a rectangle",
  "options?": { font: {} },
});
