import type { Container, Graphics } from "pixi.js";
import type { Rect, Sides, Vec2 } from "../properties/geometry.ts";
import type { Font } from "./text-measurer.ts";
import type { Texture2D } from "./texture-2d.ts";

// The renderer knows only these few shapes. So it imports no node class, and a node needs no Pixi to say how it looks.

/** A rectangle of one colour. It is the cheapest paint. */
export interface FillPaint {
  readonly kind: "fill";
  readonly area: Rect;
  readonly color: string;
}

/** A fill that covers its control at any size, so that a resize needs no new paint. */
export interface WholeFillPaint extends FillPaint {
  readonly isWhole: boolean;
}

/** A rectangle with round corners, and a border inside its edge. */
export interface BoxPaint {
  readonly kind: "box";
  readonly area: Rect;
  readonly color: string;
  readonly borderColor?: string;
  readonly borderWidth?: number;
  readonly radius?: number;
}

/** A texture, stretched over an area. */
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

/** A texture, repeated over an area. */
export interface TilesPaint {
  readonly kind: "tiles";
  readonly area: Rect;
  readonly texture: Texture2D;
  readonly scale?: Vec2;
}

/** Text, by its top left corner. */
export interface TextPaint {
  readonly kind: "text";
  readonly position: Vec2;
  readonly text: string;
  readonly font: Font;
  readonly color: string;
  readonly align?: "left" | "center" | "right";
  /** Makes each letter thicker by this many pixels on every side. Behind the same text, that is an outline. */
  readonly spread?: number;
  /** Puts the text on the baseline that this font would have, so that it lines up with text in that font. */
  readonly baselineFont?: Font;
}

/** One texture many times, in one batch. */
export interface CopiesPaint {
  readonly kind: "copies";
  readonly texture: Texture2D;
  readonly positions: readonly Vec2[];
  /** From each position to the texture's top left corner. It turns and scales with its copy. */
  readonly offset?: Vec2;
  /** For each copy, in radians, about its position. A copy past the end of one of these lists is left as it is. */
  readonly rotations?: readonly number[];
  readonly scales?: readonly Vec2[];
  /** Each multiplies the colours of its copy. */
  readonly colors?: readonly string[];
}

/** A texture whose corners keep their size, and whose edges and middle stretch. */
export interface PatchPaint {
  readonly kind: "patch";
  readonly area: Rect;
  readonly texture: Texture2D;
  readonly margins: Sides;
  readonly scale?: number;
  readonly tint?: string;
}

/** Triangles cut from a texture. Moving their points makes no new texture, so it can be done in every frame. */
export interface MeshPaint {
  readonly kind: "mesh";
  readonly texture: Texture2D;
  /** Three for each triangle. */
  readonly points: readonly Vec2[];
  /** Where each point is in the texture's picture, from 0 to 1. */
  readonly uvs: readonly Vec2[];
  readonly tint?: string;
}

/** Many pictures that seldom change, such as tiles, in few draw calls. Pictures that share a side show no seam. */
export interface QuadsPaint {
  readonly kind: "quads";
  /** At least one. */
  readonly textures: readonly Texture2D[];
  /** For each picture: its index in `textures`. */
  readonly choices: ArrayLike<number>;
  /** For each picture: a, b, c, d, tx and ty, as in Pixi, from a square of side 1 to its place. To move any, give a new list. */
  readonly matrices: ArrayLike<number>;
  /** Moves all of them. */
  readonly offset?: Vec2;
  /** Whether no two overlap, so that those of one image can be drawn together. */
  readonly inAnyOrder?: boolean;
}

/** One particle of a `"particles"` paint. The renderer adds a `texture` to it. */
export interface Particle {
  x: number;
  y: number;
  rotation: number;
  scaleX: number;
  scaleY: number;
  /** The point of the texture that is at `x` and `y`, from 0 to 1. */
  anchorX: number;
  anchorY: number;
  /** Alpha, blue, green and red, from the highest byte down. */
  color: number;
}

/** Many copies of a texture that change in every frame. The list is drawn as it is, with nothing copied. */
export interface ParticlesPaint {
  readonly kind: "particles";
  /** One with no image, `new Texture2D()`, gives white squares of one pixel. */
  readonly texture: Texture2D;
  readonly particles: readonly Particle[];
  /** A rectangle that holds all of them. */
  readonly area: Rect;
  /** From the particles' space to the node's: a, b, c, d, tx and ty, as in Pixi. */
  readonly matrix?: readonly [number, number, number, number, number, number];
}

/** A line through some points, with round ends and joins. */
export interface LinePaint {
  readonly kind: "line";
  readonly points: readonly Vec2[];
  readonly color: string;
  readonly width: number;
}

/** Any shapes. `draw` gets a cleared Pixi `Graphics`. */
export interface GraphicsPaint {
  readonly kind: "graphics";
  draw(graphics: Graphics): void;
}

/** A Pixi object of your own. `paint.object` makes one of these. */
export interface ObjectPaint {
  readonly kind: "object";
  readonly create: () => Container;
  update(object: Container): void;
}

/** One part of a node's look, in the node's own space. Colours are CSS colours. `hook.paint` returns a list of these. */
export type Paint =
  | FillPaint
  | BoxPaint
  | LinePaint
  | TextPaint
  | ImagePaint
  | PatchPaint
  | MeshPaint
  | TilesPaint
  | CopiesPaint
  | QuadsPaint
  | ParticlesPaint
  | GraphicsPaint
  | ObjectPaint;
