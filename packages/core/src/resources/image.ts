import type { Texture } from "pixi.js";
import { ZERO, type Vec2 } from "../properties/geometry.ts";
import { detached } from "../reactive/context.ts";
import { ref } from "../reactive/ref.ts";

/** Where a texture's pixels come from. The renderer decodes them, and then knows their size. */
export class Image {
  /** In the scene's units. */
  readonly size = ref(ZERO);
  /** How many pixels it has for each unit. */
  readonly resolution: number;
  readonly origin:
    | { readonly url: string }
    | { readonly bytes: Uint8Array; readonly path: string }
    | { readonly texture: Texture }
    | "missing";

  constructor(origin: Image["origin"], size = ZERO, resolution = 1) {
    this.origin = origin;
    this.size.value = Object.freeze(size);
    this.resolution = resolution;
  }

  /** The application's own texture, if that is the origin. */
  get given(): Texture | undefined {
    return (this.origin as { texture?: Texture }).texture;
  }
}

const imagesByTexture = new WeakMap<Texture, Image>();

/** The image of a texture that the application made. It follows changes to that texture's size and frame. */
export function imageOf(texture: Texture): Image {
  const known = imagesByTexture.get(texture);
  if (known) return known;
  const measure = (): Vec2 => Object.freeze({ x: texture.width, y: texture.height });
  const image = detached(() => new Image({ texture }, measure()));
  texture.on?.("update", () => (image.size.value = measure()));
  imagesByTexture.set(texture, image);
  return image;
}
