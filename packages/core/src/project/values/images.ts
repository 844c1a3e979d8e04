import { imageDimensionsFromData } from "image-dimensions";
import { ZERO, type Vec2 } from "../../properties/geometry.ts";
import { RESOURCE_PATH } from "../../resources/resource.ts";
import { Image } from "../../resources/image.ts";
import { IMAGE, Texture2D } from "../../resources/texture-2d.ts";
import type { ProjectFile } from "../project-file.ts";

const PLACEHOLDER_SIZE: Vec2 = { x: 16, y: 16 };

/** The size from the file's header, so that layout needs no decoding and is the same without a browser. */
export function imageSize({ bytes, path }: ProjectFile): Vec2 | undefined {
  if (!bytes) return undefined;
  if (/\.svg$/i.test(path)) return ZERO;
  try {
    // A copy, since the library reads from the start of the buffer behind what it is given.
    const size = imageDimensionsFromData(new Uint8Array(bytes));
    return size && { x: size.width, y: size.height };
  } catch {
    return undefined;
  }
}

/** The texture of an image file. If that is missing or damaged, a placeholder that keeps the path. */
export function textureOf(path: string, bytes?: Uint8Array, size?: Vec2): Texture2D {
  const texture = new Texture2D();
  texture[IMAGE] = size && bytes ? new Image({ bytes, path }, size) : new Image("missing", PLACEHOLDER_SIZE);
  texture[RESOURCE_PATH] = path;
  return texture;
}
