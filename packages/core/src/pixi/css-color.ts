import { Color } from "pixi.js";
import { hexColor } from "../properties/kinds/hex-color.ts";

/** The same as `properties/kinds/css-color.ts`, through the parser that Pixi has brought anyway. */
export function parseCssColor(text: string): string | undefined {
  // Pixi also takes hex digits that have no "#".
  if (/^(?:0x)?[\da-f]+$/.test(text)) return undefined;
  try {
    return hexColor(new Color(text).toArray<number[]>());
  } catch {
    return undefined;
  }
}
