import { hook, Node2D, prop, type Paint, type Vec2 } from "../../public.ts";

/** Fills the shape that some points go round. Its sides should not cross. */
export class Polygon2D extends Node2D.exporting({
  polygon: prop.array(prop.vec2()),
  color: prop.color("#ffffff"),
}) {
  static override name = "Polygon2D";

  override [hook.paint](): readonly Paint[] {
    const { polygon, color } = this;
    return polygon.length < 3
      ? []
      : [{ kind: "graphics", draw: (graphics) => graphics.poly([...polygon]).fill(color) }];
  }

  /** A ray from a point that is inside crosses an odd number of sides. */
  override [hook.hitTest]({ x, y }: Vec2): boolean {
    const crossed = this.polygon.filter((a, i, all) => {
      const b = all.at(i - 1) as Vec2;
      return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
    });
    return crossed.length % 2 === 1;
  }
}
