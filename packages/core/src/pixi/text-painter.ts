import { CanvasTextMetrics, fontStringFromTextStyle, Text, TextStyle } from "pixi.js";
import { toHex } from "../properties/kinds/color.ts";
import { isRightToLeft } from "../resources/text-direction.ts";
import { LINE_END, lineHeight, linePitch } from "../resources/text-measurer.ts";
import { restyle, styleOf } from "./measure-text.ts";
import type { Painter } from "./painter.ts";
import { LARGEST_TEXTURE, type TextPiece } from "./text-pieces.ts";
import { tint } from "./tint.ts";

let context: CanvasRenderingContext2D | undefined;

/** How far the ink of some lines reaches past the box that Pixi gives them, which has `above` and `below` its baselines. */
function overhang(lines: readonly string[], font: string, above: number, below: number): number {
  const pen = (context ??= document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D);
  Object.assign(pen, { font, textAlign: "left" });
  return lines.reduce((most, line) => {
    const ink = pen.measureText(line);
    return Math.max(
      most,
      ink.actualBoundingBoxAscent - above,
      ink.actualBoundingBoxDescent - below,
      ink.actualBoundingBoxLeft,
      ink.actualBoundingBoxRight - ink.width,
    );
  }, 0);
}

export function textPainter(): Painter<TextPiece> {
  // White, and coloured by tinting, so that a change of colour uploads no new texture.
  const object = new Text({ style: { fill: "#ffffff" }, roundPixels: true });
  const { style } = object;
  let [fontChanges, stroke] = [0, 0];
  return {
    key: "text",
    object,
    apply(
      { text, font, color, position, align = "left", spread = 0, baselineFont, isPiece },
      { text: quality, resolution: wanted, renderer },
    ) {
      if (fontChanges !== quality.fontChanges.value) style.update();
      fontChanges = quality.fontChanges.value;
      const pitch = linePitch(font);
      restyle(style, { ...styleOf(font), lineHeight: pitch, align });
      if (stroke !== spread) style.stroke = { color: "#ffffff", width: 2 * (stroke = spread), join: "round" };
      // A canvas takes every line to read from left to right, unless it is between these two marks.
      const lines = text.split(LINE_END).map((line) => (isRightToLeft(line) ? `\u2067${line}\u2069` : line));
      object.text = lines.join("\n");

      const { width, height, fontProperties } = CanvasTextMetrics.measureText(object.text, style);
      // Pixi puts letters in the middle of a line's height, if there is room.
      const inset = (room: number): number => Math.max(0, room - fontProperties.fontSize) / 2;
      const above = fontProperties.ascent + inset(pitch);
      const below = height - 2 * spread - (lines.length - 1) * pitch - above;
      const padding = Math.ceil(overhang(lines, fontStringFromTextStyle(style), above, below));
      restyle(style, { padding });
      const resolution = Math.min(
        wanted,
        (LARGEST_TEXTURE - 4) / (Math.max(width, height) + 2 * padding + 2),
      );
      if (object.resolution !== resolution) object.resolution = resolution;
      const guide = baselineFont
        ? CanvasTextMetrics.measureFont(fontStringFromTextStyle(new TextStyle(styleOf(baselineFont))))
        : fontProperties;
      const baseline = guide.ascent + Math.max(0, lineHeight(font) - guide.fontSize) / 2;
      object.position.set(position.x - spread, position.y - spread + baseline - above);
      tint(object, toHex(color));

      // The pieces of a large text get a texture only when they come into view.
      object.renderable = true;
      object.onRender = isPiece
        ? () => (object.renderable = object.getBounds().rectangle.intersects(renderer.screen))
        : null;
    },
  };
}
