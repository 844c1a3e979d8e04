import { Color } from "pixi.js";

/** The same as `properties/kinds/css-color.ts`, through the parser that Pixi has brought anyway. */
export function parseCssColor(text: string): string | undefined {
  // Pixi also takes hex digits that have no "#".
  if (/^(?:0x)?[\da-f]+$/.test(text)) return undefined;
  try {
    // Pixi keeps 32-bit floats, in which a half may have become a little less.
    const parts = new Color(text).toArray().map((part) => Math.round(255 * part + 2e-5));
    return `#${parts.map((part) => part.toString(16).padStart(2, "0")).join("")}`;
  } catch {
    return undefined;
  }
}
