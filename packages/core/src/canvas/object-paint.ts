import type { Container } from "pixi.js";
import type { Paint } from "../resources/paint.ts";

/**
 * Paints with a Pixi object of your own. `create` is called only when the node is shown, so the node also runs with no
 * browser. The object is kept for as long as the same `create` function is given, and is then destroyed. `update` runs
 * with each paint, and what it reads is followed.
 *
 * @example
 * const createSprite = () => new Sprite();
 * return [paint.object(createSprite, (sprite) => (sprite.skew.x = this.lean))];
 */
export function objectPaint<Display extends Container>(
  create: () => Display,
  update: (object: Display) => void = () => {},
): Paint {
  return { kind: "object", create, update };
}
