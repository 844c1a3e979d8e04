import type { Rect, Sides, Vec2 } from "../properties/geometry.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import type { Font } from "../tree/text-measurer.ts";

// A built-in node describes its look as a list of these, in its own space. The renderer knows only these few
// shapes, so it imports no node class, and an application ships only the nodes that it uses.

export interface FillPaint {
  readonly kind: "fill";
  readonly area: Rect;
  /** The area is the control's own, whatever its size, so a resize needs no new paint. */
  readonly isWhole?: boolean;
  readonly color: string;
}

export interface BoxPaint {
  readonly kind: "box";
  readonly area: Rect;
  readonly color: string;
  readonly borderColor: string;
  readonly borderWidth: number;
  readonly radius: number;
}

export interface ImagePaint {
  readonly kind: "image";
  readonly area: Rect;
  readonly texture: Texture2D;
  /** The part of the texture to show. */
  readonly crop?: Rect;
  readonly flipH?: boolean;
  readonly flipV?: boolean;
  readonly tint?: string;
}

export interface TilesPaint {
  readonly kind: "tiles";
  readonly area: Rect;
  readonly texture: Texture2D;
  readonly scale: Vec2;
}

export interface TextPaint {
  readonly kind: "text";
  readonly position: Vec2;
  readonly text: string;
  readonly font: Font;
  readonly color: string;
  readonly align: "left" | "center" | "right";
}

/** One texture many times, in one batch. */
export interface CopiesPaint {
  readonly kind: "copies";
  readonly texture: Texture2D;
  readonly positions: readonly Vec2[];
  /** From each position to the texture's top left corner. */
  readonly offset: Vec2;
}

/** A texture whose corners keep their size, and whose edges and middle stretch. */
export interface PatchPaint {
  readonly kind: "patch";
  readonly area: Rect;
  readonly texture: Texture2D;
  readonly margins: Sides;
  readonly scale: number;
  readonly tint: string;
}

export interface LinePaint {
  readonly kind: "line";
  readonly points: readonly Vec2[];
  readonly color: string;
  readonly width: number;
}

export type Paint =
  | PatchPaint
  | LinePaint
  | FillPaint
  | BoxPaint
  | ImagePaint
  | TilesPaint
  | TextPaint
  | CopiesPaint;
