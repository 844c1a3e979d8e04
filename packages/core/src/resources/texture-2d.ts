import type { Texture } from "pixi.js";
import { ZERO, type Vec2 } from "../properties/geometry.ts";
import { string } from "../properties/kinds/string.ts";
import { rect } from "../properties/kinds/vector.ts";
import { declareProperty, type Property, type PropertyOptions } from "../properties/property.ts";
import { computed } from "../reactive/computed.ts";
import { ref } from "../reactive/ref.ts";
import { resource, resourceKind } from "./resource-kind.ts";
import { COPY_FROM, Resource } from "./resource.ts";
import { FRAME } from "./texture-frame.ts";

export const IMAGE = Symbol("image");

/** Where a texture's pixels come from. The renderer decodes them, and then knows their size. */
export class Image {
  readonly size = ref(ZERO);
  readonly origin:
    | { readonly url: string }
    | { readonly bytes: Uint8Array; readonly path: string }
    | { readonly texture: Texture }
    | "missing";

  constructor(origin: Image["origin"], size = ZERO) {
    this.origin = origin;
    this.size.value = Object.freeze(size);
  }
}

/**
 * An image, or a part of one. A project loads one from an image file.
 *
 * @example
 * const sheet = new Texture2D({ url: "/art/sheet.png" });
 * const sword = new Texture2D({ atlas: sheet, region: { x: 16, y: 0, width: 16, height: 16 } });
 */
export class Texture2D extends Resource.exporting({
  url: string("", { stored: false, description: "Where to fetch the image, for a texture made in code." }),
  atlas: resource<Texture2D>("Texture2D", { description: "The texture that this one is cut from." }),
  region: rect(undefined, { min: 0, whole: true, description: "The part to show. All of it when empty." }),
}) {
  readonly #loaded = ref<Image | undefined>(undefined);
  /** Kept, so that each of the nodes that show the texture follows one value. */
  readonly [FRAME] = computed(() => frameOf(this));
  #fetched: { readonly url: string; readonly image: Image } | undefined;

  /** Wraps a texture that the application already has. It stays the application's to destroy. */
  static from(texture: Texture): Texture2D {
    const wrapper = new Texture2D();
    wrapper[IMAGE] = new Image({ texture }, { x: texture.width, y: texture.height });
    return wrapper;
  }

  /** The size in pixels. For a `url` it is zero until the image has arrived. */
  get size(): Vec2 {
    const { width, height } = this[FRAME].value;
    return { x: width, y: height };
  }

  get [IMAGE](): Image | undefined {
    const { url } = this;
    if (url === "") return this.#loaded.value;
    if (this.#fetched?.url !== url) this.#fetched = { url, image: new Image({ url }) };
    return this.#fetched.image;
  }

  set [IMAGE](image: Image | undefined) {
    this.#loaded.value = image;
  }

  override [COPY_FROM](original: this): void {
    this[IMAGE] = original[IMAGE];
  }
}

/** The image behind a texture, through any atlases, and the part of it that the texture shows. */
function frameOf(texture: Texture2D): {
  image: Image | undefined;
  x: number;
  y: number;
  width: number;
  height: number;
} {
  // A set, because an atlas may lead back to itself.
  const chain = new Set([texture]);
  for (const link of chain) if (link.atlas) chain.add(link.atlas);
  const links = [...chain].reverse();
  const image = links[0]?.[IMAGE];
  const size = image?.size.value ?? ZERO;
  const frame = { image, x: 0, y: 0, width: size.x, height: size.y };
  for (const { region } of links) {
    if (region.width === 0 || region.height === 0) continue;
    Object.assign(frame, region, { x: frame.x + region.x, y: frame.y + region.y });
  }
  return frame;
}

/** A `Texture2D`, or null. A file gives the path of an image. */
export function texture<ReadOnly extends boolean = false>(
  options?: PropertyOptions<ReadOnly>,
): Property<Texture2D | null, Texture2D | null, NoInfer<ReadOnly>> {
  return declareProperty(resourceKind("texture", Texture2D), null, options);
}
