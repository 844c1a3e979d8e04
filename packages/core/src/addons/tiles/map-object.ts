import { hook, Node2D, prop, type ReadonlyData, type Rect } from "../../public.ts";
import { around } from "./areas.ts";

/**
 * A shape or a place with some data, and no look of its own. A Tiled map makes one for its root, and for each group and
 * object that is no component.
 *
 * @example
 * const doors = tree.getNodesInGroup("door", MapObject).map(({ data }) => data.leadsTo);
 */
export class MapObject extends Node2D.exporting({
  shape: prop.enum(["point", "rectangle", "ellipse", "capsule", "polygon", "polyline"], "point"),
  size: prop.vec2(undefined, { min: 0 }),
  points: prop.array(prop.vec2(), { description: "For a polygon or a polyline." }),
  data: prop.data<Record<string, ReadonlyData>>({}, { description: "For your own code." }),
}) {
  static override name = "MapObject";

  override [hook.bounds](): Rect {
    const { size, points } = this;
    return around(
      (points.length > 0 ? points : [{ x: 0, y: 0 }, size]).map((point) => ({
        ...point,
        width: 0,
        height: 0,
      })),
    );
  }

  /** A click in the editor goes to what is drawn, and not to an area that lies over it. */
  override [hook.hitTest](): boolean {
    return false;
  }
}
