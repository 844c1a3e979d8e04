import type { Texture } from "pixi.js";
import { ZERO, type Rect, type Sides } from "../properties/geometry.ts";
import type { Image } from "./image.ts";

/** The key of the image that a texture shows, with the part of it. The renderer reads it without importing the class. */
export const FRAME = Symbol("frame");

/** A matrix, in the order that CSS and a canvas take. */
export type Mapping = readonly [a: number, b: number, c: number, d: number, x: number, y: number];

/** The picture that a texture shows: upright, with what was trimmed off it put back, and where its pixels are stored. */
export interface Frame {
  readonly image: Image | undefined;
  readonly width: number;
  readonly height: number;
  /** The part of the picture that has pixels. The rest is transparent. */
  readonly filled: Rect;
  /** From a point of the picture to that point in the image. */
  readonly toImage: Mapping;
}

/** How a picture was turned to fit in its atlas. */
export const TURNS = ["none", "clockwise", "counterclockwise"] as const;

const NO_MARGINS: Sides = { left: 0, top: 0, right: 0, bottom: 0 };

function combine([a, b, c, d, x, y]: Mapping, first: Mapping): Mapping {
  const [e, f, g, h, u, v] = first;
  return [a * e + c * f, b * e + d * f, a * g + c * h, b * g + d * h, a * u + c * v + x, b * u + d * v + y];
}

export function invert([a, b, c, d, x, y]: Mapping): Mapping {
  const area = a * d - b * c;
  return combine([d / area, -b / area, -c / area, a / area, 0, 0], [1, 0, 0, 1, -x, -y]);
}

/** Only for a mapping that keeps edges upright, as quarter turns and mirrors do. */
export function mapRect(mapping: Mapping, rect: Rect): Rect {
  const [a, b, c, d, x, y] = combine(mapping, [rect.width, 0, 0, rect.height, rect.x, rect.y]);
  const [across, down] = [a + c, b + d];
  return {
    x: x + Math.min(0, across),
    y: y + Math.min(0, down),
    width: Math.abs(across),
    height: Math.abs(down),
  };
}

export function overlap(first: Rect, second: Rect): Rect {
  const [x, y] = [Math.max(first.x, second.x), Math.max(first.y, second.y)];
  const width = Math.min(first.x + first.width, second.x + second.width) - x;
  const height = Math.min(first.y + first.height, second.y + second.height) - y;
  return { x, y, width: Math.max(0, width), height: Math.max(0, height) };
}

/** The frame that shows all of an image. */
export function wholeFrame(image: Image | undefined): Frame {
  const { x: width, y: height } = image?.size.value ?? ZERO;
  const given = image?.given;
  const filled = given?.trim ?? { ...ZERO, width, height };
  const toImage: Mapping = given?.source ? mappingOf(given, filled) : [1, 0, 0, 1, 0, 0];
  return { image, width, height, filled, toImage };
}

/** A Pixi texture's corners say all about where it is stored, and which way round. */
function mappingOf({ uvs, source }: Texture, filled: Rect): Mapping {
  const { x0, y0, x1, y1, x3, y3 } = uvs;
  const corners = combine(
    [source.width, 0, 0, source.height, 0, 0],
    [x1 - x0, y1 - y0, x3 - x0, y3 - y0, x0, y0],
  );
  const mapping = combine(corners, invert([filled.width, 0, 0, filled.height, filled.x, filled.y]));
  return mapping.map((number) => Math.round(number * 1e6) / 1e6) as unknown as Mapping;
}

/** The frame of the picture that is stored in `region` of another. */
export function partOf(
  whole: Frame,
  region: Rect,
  turn: (typeof TURNS)[number] = "none",
  { left, top, right, bottom } = NO_MARGINS,
): Frame {
  const { x, y, width, height } = region;
  const stored: Mapping =
    turn === "none"
      ? [1, 0, 0, 1, x, y]
      : turn === "clockwise"
        ? [0, 1, -1, 0, x + width, y]
        : [0, -1, 1, 0, x, y + height];
  const toWhole = combine(stored, [1, 0, 0, 1, -left, -top]);
  return {
    image: whole.image,
    width: left + (turn === "none" ? width : height) + right,
    height: top + (turn === "none" ? height : width) + bottom,
    filled: mapRect(invert(toWhole), overlap(whole.filled, region)),
    toImage: combine(whole.toImage, toWhole),
  };
}
