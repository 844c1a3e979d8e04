import { CanvasTextMetrics, TextStyle, type TextStyleFontWeight, type TextStyleOptions } from "pixi.js";
import type { Font } from "../resources/text-measurer.ts";
import { familiesOf } from "./fonts.ts";

/** Sets only what differs, since each change makes Pixi draw the text again. */
export function restyle(style: TextStyle, wanted: TextStyleOptions): void {
  for (const [key, value] of Object.entries(wanted))
    if (Reflect.get(style, key) !== value) Reflect.set(style, key, value);
}

export function styleOf(font: Font): TextStyleOptions {
  return {
    fontFamily: familiesOf(font),
    fontSize: font.size,
    fontWeight: `${font.weight ?? 400}` as TextStyleFontWeight,
    fontStyle: font.isItalic ? "italic" : "normal",
  };
}

let style: TextStyle | undefined;
let styledFor: Font | undefined;

/** Measures a line as Pixi will draw it. */
export function measureLine(line: string, font: Font): number {
  if (line === "") return 0;
  style ??= new TextStyle();
  if (styledFor !== font) restyle(style, styleOf((styledFor = font)));
  return CanvasTextMetrics.measureText(line, style).width;
}

/** Makes the next measurements anew, for when a font has arrived. */
export function forgetMeasurements(): void {
  CanvasTextMetrics.clearMetrics();
  style = styledFor = undefined;
}
