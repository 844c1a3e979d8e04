import { ImageSource, type TextureSource } from "pixi.js";
import type { Rect } from "../../properties/geometry.ts";
import type { Lease } from "../../reactive/while-read.ts";
import { invert, mapRect, type Frame } from "../../resources/texture-frame.ts";
import type { Filter } from "../painter.ts";
import { paintCanvas } from "./decoding.ts";

/** All of an image's pixels, which a canvas can read. */
export interface Sheet {
  readonly pixels: CanvasImageSource;
  /** In the scene's units. */
  readonly width: number;
  readonly height: number;
  /** How many pixels it has for each unit. */
  readonly resolution: number;
  /** The application's own source, if the pixels are those of one. They may then change. */
  readonly given?: TextureSource;
}

/** Larger textures fail on many phones. */
const MAX_SIDE = 8192;

/** A source for a sheet's pixels, or for a copy of some. Pixi keeps filtering and wrapping on the source. */
export function createSource(
  { resolution, given }: Sheet,
  pixels: CanvasImageSource,
  filter: Filter,
  repeats = false,
): TextureSource {
  return new ImageSource({
    resource: pixels as ImageBitmap,
    resolution,
    scaleMode: filter ?? given?.scaleMode ?? "linear",
    addressMode: repeats ? "repeat" : "clamp-to-edge",
    ...(given && { alphaMode: given.alphaMode, autoGenerateMipmaps: given.autoGenerateMipmaps }),
  });
}

/** Calls back whenever the application has changed a sheet's pixels, until the lease is released. */
export function followSheet({ given }: Sheet, onChange: () => void): Lease<undefined> {
  given?.on("update", onChange).on("resize", onChange);
  return { value: undefined, release: () => void given?.off("update", onChange).off("resize", onChange) };
}

/** Draws an area of a frame's picture, upright and pixel for pixel, on a canvas of that size. */
export function copyOut(
  sheet: Sheet,
  frame: Frame,
  area: Rect,
  canvas?: HTMLCanvasElement,
): HTMLCanvasElement {
  const { resolution } = sheet;
  const pixels = (length: number): number => Math.round(length * resolution);
  const [across, down] = [Math.max(1, pixels(area.width)), Math.max(1, pixels(area.height))];
  if (Math.max(across, down) > Math.max(MAX_SIDE, pixels(sheet.width), pixels(sheet.height)))
    throw new RangeError(
      `A texture of ${across} × ${down} pixels is too large to draw. Keep its region and trimMargins within ${MAX_SIDE}.`,
    );
  const { x, y, width, height } = mapRect(frame.toImage, frame.filled);
  const [a, b, c, d, left, top] = invert(frame.toImage);
  const stored = [pixels(x), pixels(y), pixels(width), pixels(height)] as const;
  return paintCanvas(
    across,
    down,
    (context) => {
      context.setTransform(a, b, c, d, pixels(left - area.x), pixels(top - area.y));
      context.imageSmoothingEnabled = false;
      context.drawImage(sheet.pixels, ...stored, ...stored);
    },
    canvas,
  );
}
