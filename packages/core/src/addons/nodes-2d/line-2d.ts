import { hook, Node2D, prop, type Paint, type Vec2 } from "../../public.ts";
import { isNearLine } from "./outlines.ts";

/** Draws a line through some points. */
export class Line2D extends Node2D.exporting({
  points: prop.array(prop.vec2()),
  closed: prop.bool(false, { description: "Joins the last point to the first." }),
  width: prop.float(10, { min: 0 }),
  color: prop.color("#ffffff"),
  joint: prop.enum(["miter", "bevel", "round"], "miter", { description: "The shape of its corners." }),
  cap: prop.enum(["butt", "square", "round"], "butt", { description: "The shape of its ends." }),
}) {
  static override name = "Line2D";

  override [hook.paint](): readonly Paint[] {
    const { closed, width, color, joint: join, cap } = this;
    // A side with no length has no direction, and would spoil its corners.
    const points = this.points.filter(({ x, y }, i, all) => x !== all[i - 1]?.x || y !== all[i - 1]?.y);
    if (points.length < 2 || width === 0) return [];
    return [
      {
        kind: "graphics",
        draw: (graphics) =>
          graphics.poly(points, closed && points.length > 2).stroke({ width, color, join, cap }),
      },
    ];
  }

  override [hook.hitTest](point: Vec2): boolean {
    const { points } = this;
    return isNearLine(
      point,
      this.closed ? [...points, ...points.slice(0, 1)] : points,
      Math.max(3, this.width / 2),
    );
  }
}
