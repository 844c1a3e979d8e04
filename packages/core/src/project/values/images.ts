import type { Vec2 } from "../../properties/geometry.ts";
import { RESOURCE_PATH } from "../../resources/resource.ts";
import { Image } from "../../resources/image.ts";
import { IMAGE, Texture2D } from "../../resources/texture-2d.ts";

const PLACEHOLDER_SIZE: Vec2 = { x: 16, y: 16 };

/** An image's size in the scene's units, and how many pixels it has for each unit if that is not 1. */
export interface ImageSize extends Vec2 {
  readonly resolution?: number;
}

/** The texture of an image file. If that is missing or damaged, a placeholder that keeps the path. */
export function textureOf(path: string, bytes?: Uint8Array, size?: ImageSize): Texture2D {
  const texture = new Texture2D();
  texture[IMAGE] =
    size && bytes
      ? new Image({ bytes, path }, { x: size.x, y: size.y }, size.resolution)
      : new Image("missing", PLACEHOLDER_SIZE);
  texture[RESOURCE_PATH] = path;
  return texture;
}
