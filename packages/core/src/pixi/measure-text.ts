import { CanvasTextMetrics, TextStyle } from "pixi.js";
import type { TextMeasurer } from "../resources/text-measurer.ts";
import { cssFamilies } from "./fonts.ts";

/** Measures a line as Pixi will draw it. */
export function createTextMeasurer(): TextMeasurer {
  const style = new TextStyle();
  let family: string | undefined;
  return (line, font) => {
    if (line === "") return 0;
    if (family !== font.family) style.fontFamily = cssFamilies((family = font.family));
    if (style.fontSize !== font.size) style.fontSize = font.size;
    return CanvasTextMetrics.measureText(line, style).width;
  };
}
