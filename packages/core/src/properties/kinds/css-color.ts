import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";

// The plugin's types describe its CommonJS build, in which the default export is wrapped.
extend([names as unknown as Plugin]);

/** A CSS colour as `#rrggbb` or `#rrggbbaa`. The Vite plugin gives every page `pixi/css-color.ts` in its place. */
export function parseCssColor(text: string): string | undefined {
  const parsed = colord(text);
  return parsed.isValid() ? parsed.toHex() : undefined;
}
