import { groupD8, Rectangle, Texture, type TextureSource } from "pixi.js";
import type { Rect } from "../../properties/geometry.ts";
import { KeptWhileRead, type Lease } from "../../reactive/while-read.ts";
import type { Texture2D } from "../../resources/texture-2d.ts";
import { FRAME, mapRect, partOf, wholeFrame, type Frame } from "../../resources/texture-frame.ts";
import type { Filter } from "../painter.ts";
import { isPlaceholder, pixelsOf } from "./decoding.ts";
import { borrowed, derived, Pool } from "./pool.ts";
import { copyOut, createSource, followSheet, type Sheet } from "./sheet.ts";
import { SpritePages } from "./sprite-pages.ts";

/**
 * What a texture is for. A `sprite` may share its source with other frames. The others have a source that holds just
 * their picture, which `repeats` or is `clamped` past its edges.
 */
export type Use = "sprite" | "clamped" | "repeats";

const shown = new KeptWhileRead<Texture>();
const textures = new Pool<Texture>();
const pages = new Pool<SpritePages>();

function keyOf({ width, height, filled, toImage }: Frame): string {
  return [width, height, filled.x, filled.y, filled.width, filled.height, toImage].join();
}

function rectangleOf({ x, y, width, height }: Rect): Rectangle {
  return new Rectangle(x, y, width, height);
}

/** Whether a frame is all of a sheet, as it is stored. */
function isWhole(frame: Frame, { width, height }: Pick<Sheet, "width" | "height">): boolean {
  return keyOf(frame) === [width, height, 0, 0, width, height, 1, 0, 0, 1, 0, 0].join();
}

/** A source is unloaded rather than destroyed: a shared shader may still have it bound, and Pixi warns of that. */
function leaseAlone(sheet: Sheet, frame: Frame, filter: Filter, repeats: boolean): Lease<Texture> {
  const area = { x: 0, y: 0, width: frame.width, height: frame.height };
  const copy = isWhole(frame, sheet) ? undefined : copyOut(sheet, frame, area);
  const source = createSource(sheet, copy ?? sheet.pixels, filter, repeats);
  const following = followSheet(sheet, () => {
    if (copy) copyOut(sheet, frame, area, copy);
    source.update();
  });
  return derived(following, new Texture({ source }), (texture) => (texture.destroy(), source.unload()));
}

function leaseFromPages(owner: object, sheet: Sheet, frame: Frame, filter: Filter): Lease<Texture> {
  const all = pages.lease(owner, `${filter} ${sheet.resolution}`, () => {
    const made = new SpritePages(sheet, filter);
    return derived(
      followSheet(sheet, () => made.redraw()),
      made,
      () => made.dropUnused(),
    );
  });
  try {
    const { value, release } = all.value.lease(keyOf(frame), frame);
    return derived(all, value, release);
  } catch (error) {
    all.release();
    throw error;
  }
}

/** A frame as Pixi's own sprite sheets have it, in the source that it is stored in. */
function leaseInPlace(source: TextureSource, { width, height, filled, toImage }: Frame): Lease<Texture> {
  const directions = toImage.slice(0, 4).map(Math.sign).join();
  const value = new Texture({
    source,
    frame: rectangleOf(mapRect(toImage, filled)),
    orig: new Rectangle(0, 0, width, height),
    trim: rectangleOf(filled),
    rotate: [2, 4, 6, 8, 10, 12, 14].find(
      (turn) =>
        [groupD8.uX(turn), groupD8.uY(turn), groupD8.vX(turn), groupD8.vY(turn)].join() === directions,
    ),
  });
  return { value, release: () => value.destroy() };
}

/** `owner` stands for the pixels. Without a sheet, they are on the GPU alone or compressed, and cannot be copied. */
function lease(
  owner: object,
  sheet: Sheet | undefined,
  frame: Frame,
  filter: Filter,
  use: Use,
): Lease<Texture> {
  const given = frame.image?.given;
  const whole = isWhole(frame, given?.source ?? (sheet as Sheet));
  if (given) {
    const { scaleMode, addressMode, autoGenerateMipmaps } = given.source;
    // Pixi would make a source that it tiles repeat for all who use it.
    const isSampledRight =
      (filter ?? scaleMode) === scaleMode && (use !== "repeats" || addressMode === "repeat");
    // Pages have no room for mipmaps.
    if (!sheet || (isSampledRight && (whole || (use === "sprite" && autoGenerateMipmaps))))
      return whole && given.textureMatrix.isSimple && !given.trim
        ? borrowed(given)
        : leaseInPlace(given.source, frame);
  }
  if (use === "sprite" && !whole) return leaseFromPages(owner, sheet as Sheet, frame, filter);
  const repeats = use === "repeats";
  return textures.lease(owner, `${keyOf(frame)} ${filter} ${repeats}`, () =>
    leaseAlone(sheet as Sheet, frame, filter, repeats),
  );
}

function sheetOf(given: TextureSource): Sheet | undefined {
  const { resource: pixels, width, height, resolution, uploadMethodId } = given;
  const isReadable = uploadMethodId === "image" || uploadMethodId === "video";
  return isReadable ? { pixels: pixels as CanvasImageSource, width, height, resolution, given } : undefined;
}

function leaseCropped(
  owner: object,
  sheet: Sheet | undefined,
  frame: Frame,
  filter: Filter,
  crop: Rect,
): Lease<Texture> {
  const isOnPixels = [crop.x, crop.y, crop.width, crop.height].every((length) =>
    Number.isInteger(length * (sheet?.resolution ?? 1)),
  );
  if (!sheet || isOnPixels) return lease(owner, sheet, partOf(frame, crop), filter, "sprite");
  // A crop through the middle of pixels is a window on one picture, and usually changes with each resize.
  const whole = lease(owner, sheet, frame, filter, "clamped");
  const part = new Texture({ source: whole.value.source, frame: rectangleOf(crop) });
  return derived(whole, part, () => part.destroy());
}

/**
 * The Pixi texture that shows a texture, or an empty one while its image is on its way. The running hook follows it,
 * and keeps it.
 */
export function textureFor(texture: Texture2D, chosen: Filter, use: Use, crop?: Rect): Texture {
  const frame = texture[FRAME].value;
  const { image, filled } = frame;
  if (!image) return Texture.EMPTY;
  const { given } = image;
  const owner = given ? given.source : pixelsOf(image, texture);
  if (!owner) return Texture.EMPTY;
  const key = `${chosen} ${use} ${crop ? [crop.x, crop.y, crop.width, crop.height] : ""}`;
  return shown.read(frame, key, () => {
    const filter = given ? chosen : (chosen ?? "linear");
    const { x: width, y: height } = image.size.value;
    const sheet = given
      ? sheetOf(given.source)
      : { pixels: owner as CanvasImageSource, width, height, resolution: image.resolution };
    // Whichever part was asked for, all of the placeholder shows that the image is missing.
    if (isPlaceholder(owner)) return lease(owner, sheet, wholeFrame(image), filter, use);
    if (!(filled.width * filled.height > 0)) return borrowed(Texture.EMPTY);
    return crop ? leaseCropped(owner, sheet, frame, filter, crop) : lease(owner, sheet, frame, filter, use);
  });
}
