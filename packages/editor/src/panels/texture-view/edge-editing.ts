import type { Rect, Sides, Vec2 } from "#core/index.js";
import type { FieldModel } from "../inspector/field-model.ts";
import {
  dragEdges,
  edgesOfRegion,
  fromFarSides,
  moveEdges,
  regionOf,
  type Edges,
  type Side,
} from "./edges.ts";
import type { TextureSubject } from "./subject.ts";

/** A field's region or margins, read and written as edges on a texture of some size. */
export class EdgeEditing {
  readonly #field: FieldModel;
  readonly #isRegion: boolean;
  readonly #size: Vec2;

  constructor(field: FieldModel, kind: TextureSubject["kind"], size: Vec2) {
    this.#field = field;
    this.#isRegion = kind === "region";
    this.#size = size;
  }

  get edges(): Edges {
    const { value } = this.#field;
    return this.#isRegion
      ? edgesOfRegion(value as Rect, this.#size)
      : fromFarSides(value as Sides, this.#size);
  }

  /** Whether there is a region with room to move. One that covers the texture has none. */
  get isMovable(): boolean {
    return (
      this.#isRegion && Object.values(fromFarSides(this.edges, this.#size)).some((margin) => margin !== 0)
    );
  }

  /** `from` with some of its sides moved, or with all of them if none are named. */
  moved(from: Edges, sides: readonly Side[], by: Vec2): Edges {
    return sides.length === 0
      ? moveEdges(from, by, this.#size)
      : dragEdges(from, sides, by, this.#size, this.#isRegion ? 1 : 0);
  }

  /** Shows the edges in the scene, without ending the undo step. Most moves stay within a pixel and change nothing. */
  preview(edges: Edges): void {
    const current = this.edges;
    if ((Object.keys(edges) as Side[]).every((side) => edges[side] === current[side])) return;
    this.#field.bench.notices.attempt(() =>
      this.#field.preview(this.#isRegion ? regionOf(edges) : fromFarSides(edges, this.#size)),
    );
  }
}
