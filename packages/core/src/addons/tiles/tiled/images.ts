import { convertIndexedToRgb, decode, encode, hasPngSignature } from "fast-png";
import { imageDimensionsFromData } from "image-dimensions";
import { FileError, type Vec2 } from "../../../public.ts";
import type { Item } from "./item.ts";
import { bytesOf } from "./layer-data.ts";

/** An image, by its path in the project. */
export interface Picture {
  readonly path: string;
  readonly size: Vec2;
}

const MOST_KEYED_PIXELS = 4096 * 4096;

/** A PNG in which one colour is transparent. */
function keyed(png: Uint8Array, color: string): Uint8Array {
  const image = decode(png);
  const { width, height, palette, depth } = image;
  if (!palette && depth < 8) throw new Error("It has too few greys.");
  const [from, channels] = palette
    ? [convertIndexedToRgb(image), palette[0]?.length ?? 3]
    : [image.data, image.channels];
  const shift = depth === 16 ? 8 : 0;
  const key = Number.parseInt(color.slice(1, 7), 16);
  const data = new Uint8Array(4 * width * height);
  for (let i = 0; i < width * height; i++) {
    const part = (channel: number): number => (from[i * channels + channel] as number) >> shift;
    const [red, green, blue] = channels < 3 ? [part(0), part(0), part(0)] : [part(0), part(1), part(2)];
    if (((red << 16) | (green << 8) | blue) !== key)
      data.set([red, green, blue, channels % 2 === 0 ? part(channels - 1) : 255], 4 * i);
  }
  return encode({ width, height, data });
}

function sizeOf(bytes: Uint8Array): Vec2 | undefined {
  try {
    // A copy, since the library reads from the start of the buffer behind what it is given.
    const size = imageDimensionsFromData(new Uint8Array(bytes));
    return size && { x: size.width, y: size.height };
  } catch {
    return undefined;
  }
}

/** The images of one map. */
export class Pictures {
  readonly #byKey = new Map<string, Promise<Picture | undefined>>();

  /** That of a tile set, a tile or an image layer, if it has one that can be used. */
  of(item: Item): Promise<Picture | undefined> {
    const path = item.path("image");
    if (path === undefined && !item.hasOwn("imagedata")) return Promise.resolve(undefined);
    const key = path === undefined ? String(this.#byKey.size) : `${path}\n${item.text("transparentcolor")}`;
    const picture = this.#byKey.get(key) ?? this.#read(item, path, `image${this.#byKey.size}`);
    this.#byKey.set(key, picture);
    return picture;
  }

  async #read(item: Item, path: string | undefined, name: string): Promise<Picture | undefined> {
    const { context } = item.source;
    const ending = (path?.split(".").at(-1) ?? item.text("imageformat", "png")).toLowerCase();
    if (!/^(?:png|jpe?g|gif|webp|avif|svg)$/.test(ending))
      return void item.report(
        `${path ?? "Its image"} is of a type that browsers do not all show. Convert it to PNG, and choose that in Tiled.`,
      );
    let bytes: Uint8Array;
    try {
      bytes = path === undefined ? bytesOf(item.text("imagedata")) : (await context.read(path)).bytes;
    } catch (error) {
      return void item.report(
        error instanceof FileError
          ? error.diagnostic.message
          : "The image in the file is damaged. Save it again.",
      );
    }
    const size = sizeOf(bytes) ?? { x: item.number("imagewidth"), y: item.number("imageheight") };
    const color = item.color("transparentcolor");
    try {
      if (color && (!hasPngSignature(bytes) || size.x * size.y > MOST_KEYED_PIXELS))
        throw new Error("It is no small PNG.");
      if (color) return { path: context.attach(`${name}.png`, keyed(bytes, color)), size };
    } catch {
      item.report(
        `A transparent colour needs a colour PNG of up to 4,096 × 4,096 pixels, so it is ignored. Make those pixels transparent in the image itself.`,
        "warning",
      );
    }
    return { path: path ?? context.attach(`${name}.${ending}`, bytes), size };
  }
}
