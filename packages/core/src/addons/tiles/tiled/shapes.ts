import { vec, type Vec2 } from "../../../public.ts";
import { Item, isJson } from "./item.ts";

const SHAPES = ["polygon", "polyline", "ellipse", "capsule", "point"] as const;
/** The sides of the polygon that stands for a round collision shape. */
const ROUND_SIDES = 16;

export type Shape = (typeof SHAPES)[number] | "rectangle";

export const pair = ({ x, y }: Vec2): number[] => [x, y].map((part) => Math.round(part * 1e4) / 1e4 + 0);
export const sizeOf = (object: Item): Vec2 => ({
  x: Math.abs(object.number("width")),
  y: Math.abs(object.number("height")),
});
export const rotationOf = (object: Item): number => (object.number("rotation") * Math.PI) / 180;

export function shapeOf(object: Item): Shape {
  const own = SHAPES.find((shape) => object.hasOwn(shape) && object.raw(shape) !== false);
  return own ?? (object.base ? shapeOf(object.base) : "rectangle");
}

export function pointsOf(object: Item): Vec2[] {
  const list = object.raw(shapeOf(object));
  return (Array.isArray(list) ? list.filter(isJson) : []).map((json) => {
    const point = new Item({ ...object.source, positionOf: () => object.position }, json);
    return { x: point.number("x"), y: point.number("y") };
  });
}

function outlineOf(object: Item): Vec2[] {
  const [shape, { x: width, y: height }] = [shapeOf(object), sizeOf(object)];
  if (shape === "polygon" || shape === "polyline") return pointsOf(object);
  if (shape === "point" || width * height === 0) return [];
  if (shape === "rectangle")
    return [
      { x: 0, y: 0 },
      { x: width, y: 0 },
      { x: width, y: height },
      { x: 0, y: height },
    ];
  const [across, down] =
    shape === "ellipse"
      ? [width / 2, height / 2]
      : [Math.min(width, height) / 2, Math.min(width, height) / 2];
  return Array.from({ length: ROUND_SIDES }, (_, i) => {
    const [cos, sin] = [
      Math.cos((2 * Math.PI * (i + 0.5)) / ROUND_SIDES),
      Math.sin((2 * Math.PI * (i + 0.5)) / ROUND_SIDES),
    ];
    return {
      x: (cos < 0 ? across : width - across) + across * cos,
      y: (sin < 0 ? down : height - down) + down * sin,
    };
  });
}

/** The polygons of a tile's collision shapes. A line gives one of two points for each of its parts. */
export function collisionOf(objects: readonly Item[], project: (point: Vec2) => Vec2): number[][][] {
  return objects.flatMap((object) => {
    const origin = project({ x: object.number("x"), y: object.number("y") });
    const points = outlineOf(object).map((point) =>
      pair(
        vec.add(
          origin,
          vec.rotate(vec.subtract(project(point), project({ x: 0, y: 0 })), rotationOf(object)),
        ),
      ),
    );
    if (shapeOf(object) === "polyline")
      return points.slice(1).map((point, i) => [points[i] as number[], point]);
    return points.length > 2 ? [points] : [];
  });
}
