import type { Container, Renderer } from "pixi.js";
import type { Owner } from "../reactive/owner.ts";
import type { Paint } from "../resources/paint.ts";
import type { TextQuality } from "./text-quality.ts";

/** Undefined where no node has chosen: a texture that the application made then keeps its own. */
export type Filter = "linear" | "nearest" | undefined;

/** What a paint takes from around its node. A change to either paints it again. */
export interface Surroundings {
  readonly filter: Filter;
  readonly text: TextQuality;
  /** How many pixels of texture a text has for each unit. */
  readonly resolution: number;
  readonly renderer: Renderer;
  /** The node that is painted. */
  readonly owner: Owner;
}

/** Keeps one Pixi object looking like one paint. */
export interface Painter<Kind extends Paint = Paint> {
  /** Which paints it can take. See `keyOf` in painters.ts. */
  readonly key: unknown;
  readonly object: Container;
  apply(paint: Kind, surroundings: Surroundings): void;
}
