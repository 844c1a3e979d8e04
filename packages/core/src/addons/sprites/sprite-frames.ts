import { prop, SpriteLibrary, type Texture2D } from "../../public.ts";

/** One animation of a `SpriteFrames`. */
export interface SpriteAnimation {
  readonly frames: readonly (Texture2D | null)[];
  /** Frames each second. */
  readonly fps: number;
  readonly loop: boolean;
  /** How many times as long as usual each frame lasts. Any that it leaves out last the usual time. */
  readonly durations: readonly number[];
}

const animation = prop.kind({
  name: "spriteAnimation",
  spelling: {
    fps: prop.float(10, { min: 0.001, max: 1000 }),
    loop: prop.bool(true),
    frames: [prop.texture()],
    durations: [prop.float(1, { min: 0.001 })],
  },
});

/**
 * Animations by name, for an `AnimatedSprite2D`. A sheet from Aseprite or TexturePacker loads as one, and then
 * `textures` has each of its pictures by name.
 *
 * @example
 * new SpriteFrames({ animations: [["walk", { frames: [left, right], fps: 6 }]] });
 */
export class SpriteFrames extends SpriteLibrary.exporting({
  animations: prop.map(prop.string(), animation()),
}) {
  static override name = "SpriteFrames";
}
