import { checkArgument } from "../reactive/arguments.ts";
import { Texture } from "pixi.js";
import { describeValue } from "../properties/property.ts";
import { context } from "../reactive/context.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import { FRAME } from "../resources/texture-frame.ts";
import type { Surroundings } from "./painter.ts";
import { texturing } from "./textures/texture-painters.ts";

/** For `pixiTexture`. */
export interface PixiTextureOptions {
  /** By default, the `textureFilter` of the node that is being painted or drawn. Anywhere else, `"linear"`. */
  readonly filter?: "linear" | "nearest";
  /** Whether the picture repeats where coordinates go past 0 and 1. False by default. */
  readonly repeats?: boolean;
}

/**
 * The Pixi texture of a `Texture2D`. It holds just that picture, upright and untrimmed, even for a region of an atlas.
 * It is `Texture.EMPTY` for null, and while the image is on its way.
 *
 * The hook, `watch` or `paint.object` update that calls this runs again when there is another texture to show. The
 * texture is destroyed once none of them asks for it any more, so never destroy or change it yourself.
 *
 * @example
 * return [paint.object(createMesh, (mesh) => (mesh.texture = pixiTexture(this.texture)))];
 */
export function pixiTexture(texture: Texture2D | null, options: PixiTextureOptions = {}): Texture {
  checkArgument("pixiTexture", "options", options, {});
  const { filter = (context.reader as Partial<Surroundings> | undefined)?.filter, repeats } = options;
  if (filter !== undefined && filter !== "linear" && filter !== "nearest")
    throw new TypeError(
      `The filter of pixiTexture must be "linear" or "nearest", not ${describeValue(filter)}.`,
    );
  if (texture === null) return Texture.EMPTY;
  if (!texture?.[FRAME])
    throw new TypeError(
      `pixiTexture needs a Texture2D or null, not ${describeValue(texture)}. Declare one with prop.texture().`,
    );
  return texturing.textureFor(texture, filter, repeats ? "repeats" : "clamped");
}
