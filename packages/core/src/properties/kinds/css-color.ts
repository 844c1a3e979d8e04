import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";
import { hexColor } from "./hex-color.ts";

// The plugin's types describe its CommonJS build, in which the default export is wrapped.
extend([names as unknown as Plugin]);

/** A CSS colour as `#rrggbbaa`. The Vite plugin gives every page `pixi/css-color.ts` in its place. */
export function parseCssColor(text: string): string | undefined {
  const parsed = colord(text);
  const { r, g, b, a } = parsed.rgba;
  return parsed.isValid() ? hexColor([r / 255, g / 255, b / 255, a]) : undefined;
}
