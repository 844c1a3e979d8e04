import { CanvasTextMetrics, TextStyle } from "pixi.js";
import type { TextMeasurer } from "../resources/text-measurer.ts";

/** Measures a line as Pixi will draw it. */
export function createTextMeasurer(): TextMeasurer {
  const style = new TextStyle();
  return (line, font) => {
    if (line === "") return 0;
    if (style.fontFamily !== font.family) style.fontFamily = font.family;
    if (style.fontSize !== font.size) style.fontSize = font.size;
    return CanvasTextMetrics.measureText(line, style).width;
  };
}
