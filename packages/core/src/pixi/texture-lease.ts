import { ImageSource, Rectangle, Texture, type TextureSource } from "pixi.js";
import type { Rect } from "../properties/geometry.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import { FRAME } from "../resources/texture-frame.ts";
import { pixelsOf } from "./decoding.ts";

// Pixi counts no references, and keeps filtering and wrapping on the source. So an image has one source for each
// way that it is sampled and one texture for each frame, and each is given up when its last user lets go.

/** Undefined where no node has chosen: a texture that the application made then keeps its own. */
export type Filter = "linear" | "nearest" | undefined;

interface Counted<Value> {
  readonly value: Value;
  users: number;
}

interface Lease<Value> {
  readonly value: Value;
  release(): void;
}

class Pool<Value> {
  readonly #entries = new WeakMap<object, Map<string, Counted<Value>>>();

  lease(owner: object, key: string, create: () => Value, destroy: (value: Value) => void): Lease<Value> {
    const entries = this.#entries.get(owner) ?? new Map<string, Counted<Value>>();
    const entry = entries.get(key) ?? { value: create(), users: 0 };
    this.#entries.set(owner, entries.set(key, entry));
    entry.users++;
    return {
      value: entry.value,
      release() {
        if (--entry.users > 0) return;
        entries.delete(key);
        destroy(entry.value);
      },
    };
  }
}

const sources = new Pool<TextureSource>();
const textures = new Pool<Texture>();

function borrowed<Value>(value: Value): Lease<Value> {
  return { value, release() {} };
}

function leaseSource(
  resource: object,
  filter: Filter,
  repeats: boolean,
  resolution = 1,
): Lease<TextureSource> {
  const scaleMode = filter ?? "linear";
  const addressMode = repeats ? "repeat" : "clamp-to-edge";
  const create = (): TextureSource =>
    new ImageSource({ resource: resource as ImageBitmap, scaleMode, addressMode, resolution });
  // Unloaded rather than destroyed: a shared shader may still have it bound, and Pixi warns of that.
  return sources.lease(resource, `${scaleMode} ${addressMode}`, create, (source) => source.unload());
}

function lease(
  texture: Texture2D,
  filter: Filter,
  repeats: boolean,
  crop: Rect | undefined,
): Lease<Texture> | undefined {
  const whole = texture[FRAME].value;
  const { image } = whole;
  if (!image) return undefined;
  const { x, y, width, height } = crop ? { ...crop, x: whole.x + crop.x, y: whole.y + crop.y } : whole;
  const given =
    typeof image.origin === "object" && "texture" in image.origin ? image.origin.texture : undefined;
  let source: Lease<TextureSource>;
  if (given) {
    const { scaleMode, resource, resolution, uploadMethodId } = given.source;
    const isUsable = filter === undefined || filter === scaleMode || uploadMethodId !== "image";
    if (isUsable && width === given.width && height === given.height) return borrowed(given);
    source = isUsable ? borrowed(given.source) : leaseSource(resource as object, filter, repeats, resolution);
  } else {
    const pixels = pixelsOf(image, texture);
    if (!pixels) return undefined;
    source = leaseSource(pixels, filter, repeats);
  }
  const frame = new Rectangle(x + (given?.frame.x ?? 0), y + (given?.frame.y ?? 0), width, height);
  const key = `${frame.x} ${frame.y} ${width} ${height}`;
  const framed = textures.lease(
    source.value,
    key,
    () => new Texture({ source: source.value, frame }),
    (old) => old.destroy(),
  );
  return {
    value: framed.value,
    release() {
      framed.release();
      source.release();
    },
  };
}

/** The one texture that a display object is using. */
export class TextureHolder {
  #lease: Lease<Texture> | undefined;

  /** Hands `use` the texture, or an empty one while the image is on its way, and then lets go of the last. */
  hold(
    texture: Texture2D,
    sampling: { filter: Filter; repeats?: boolean; crop?: Rect },
    use: (texture: Texture) => void,
  ): void {
    const previous = this.#lease;
    this.#lease = lease(texture, sampling.filter, sampling.repeats ?? false, sampling.crop);
    use(this.#lease?.value ?? Texture.EMPTY);
    previous?.release();
  }

  release(): void {
    this.#lease?.release();
    this.#lease = undefined;
  }
}
