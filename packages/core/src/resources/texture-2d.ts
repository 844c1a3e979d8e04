import { refuseArgument } from "../reactive/arguments.ts";
import type { Texture } from "pixi.js";
import type { Sides, Vec2 } from "../properties/geometry.ts";
import { enumeration } from "../properties/kinds/choice.ts";
import { string } from "../properties/kinds/string.ts";
import { rect, sides } from "../properties/kinds/vector.ts";
import { later } from "../properties/later-names.ts";
import { declareProperty, type Property, type PropertyOptions } from "../properties/property.ts";
import { schemaOf, type Slot } from "../properties/schema.ts";
import { builtInValue } from "../properties/values.ts";
import { computed } from "../reactive/computed.ts";
import { ref } from "../reactive/ref.ts";
import { Image, imageOf } from "./image.ts";
import { resource, resourceKind } from "./resource-kind.ts";
import { COPY_FROM, Resource } from "./resource.ts";
import { FRAME, partOf, TURNS, wholeFrame, type Frame } from "./texture-frame.ts";

export const IMAGE = Symbol("image");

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
  regionTurn: later(
    enumeration(TURNS, "none", {
      description: "The quarter turn that the picture was given to fit in the region.",
    }),
  ),
  trimMargins: later(
    sides(undefined, {
      min: 0,
      whole: true,
      description: "The transparent pixels that were trimmed off each side of the upright picture.",
    }),
  ),
}) {
  readonly #loaded = ref<Image | undefined>(undefined);
  /** Kept, so that each of the nodes that show the texture follows one value. */
  readonly [FRAME] = computed(() => frameOf(this));
  #fetched: { readonly url: string; readonly image: Image } | undefined;

  /** Wraps a texture that the application already has. It stays the application's to destroy. */
  static from(texture: Texture): Texture2D {
    if (!texture?.uvs || typeof texture.on !== "function")
      refuseArgument("Texture2D.from", "texture", texture, "a Pixi Texture");
    const wrapper = new Texture2D();
    wrapper[IMAGE] = imageOf(texture);
    return wrapper;
  }

  /** The size of the picture, upright and with its trimmed margins. For a `url` it is zero until the image has arrived. */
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
function frameOf(texture: Texture2D): Frame {
  // A set, because an atlas may lead back to itself.
  const chain = new Set([texture]);
  for (const link of chain) if (link.atlas) chain.add(link.atlas);
  const links = [...chain].reverse();
  const { byName } = schemaOf(Texture2D);
  return links.reduce((whole, link) => {
    const { region } = link;
    return partOf(
      whole,
      region.width * region.height > 0 ? region : { x: 0, y: 0, width: whole.width, height: whole.height },
      builtInValue(link, byName.get("regionTurn") as Slot) as (typeof TURNS)[number],
      builtInValue(link, byName.get("trimMargins") as Slot) as Sides,
    );
  }, wholeFrame(links[0]?.[IMAGE]));
}

/** A `Texture2D`, or null. A file gives the path of an image. */
export function texture<ReadOnly extends boolean = false>(
  options?: PropertyOptions<ReadOnly>,
): Property<Texture2D | null, Texture2D | null, NoInfer<ReadOnly>> {
  return declareProperty(resourceKind("texture", Texture2D), null, options);
}
