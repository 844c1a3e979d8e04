import { computed, hook, Node2D, prop, vec, type Rect, type Vec2 } from "../../public.ts";
import { boxAround, isNearLine } from "./outlines.ts";

/** A point of a `Path2D`. */
export interface PathPoint {
  readonly position: Vec2;
  /** From the point to the handle that bends the path as it comes in, and as it goes out. Zero for a corner. */
  readonly in: Vec2;
  readonly out: Vec2;
}

/** A curve is made of straight pieces about this long, and of at most this many between two points. */
const PIECE = 2;
const MOST_PIECES = 256;

const pathPoint = prop.kind({
  name: "pathPoint",
  spelling: { position: prop.vec2(), in: prop.vec2(), out: prop.vec2() },
});

/** The points after `from` on the curve to `to`. */
function curve(from: PathPoint, to: PathPoint): Vec2[] {
  if (vec.length(from.out) + vec.length(to.in) === 0) return [to.position];
  const [a, b, c, d] = [
    from.position,
    vec.add(from.position, from.out),
    vec.add(to.position, to.in),
    to.position,
  ];
  const count = Math.min(
    MOST_PIECES,
    Math.ceil((vec.distance(a, b) + vec.distance(b, c) + vec.distance(c, d)) / PIECE),
  );
  return Array.from({ length: count }, (_, i) => {
    const t = (i + 1) / count;
    const middle = vec.lerp(b, c, t);
    return vec.lerp(vec.lerp(vec.lerp(a, b, t), middle, t), vec.lerp(middle, vec.lerp(c, d, t), t), t);
  });
}

/** A curve for a `PathFollow2D` to move along. Only the editor shows it. */
export class Path2D extends Node2D.exporting({
  points: prop.array(pathPoint()),
  closed: prop.bool(false, { description: "Joins the last point to the first." }),
}) {
  static override name = "Path2D";

  readonly #baked = computed(() => {
    const { points } = this;
    const stops = this.closed ? [...points, ...points.slice(0, 1)] : points;
    const line = stops
      .flatMap((stop, i) => (i === 0 ? stop.position : curve(stops[i - 1] as PathPoint, stop)))
      .filter((point, i, all) => i === 0 || vec.distance(point, all[i - 1] as Vec2) > 0);
    let total = 0;
    return { line, distances: line.map((point, i) => (total += vec.distance(point, line[i - 1] ?? point))) };
  });

  /** The curve as straight pieces, such as for a `Line2D` to show. */
  get bakedPoints(): readonly Vec2[] {
    return this.#baked.value.line;
  }

  /** In the path's own units. */
  get length(): number {
    return this.#baked.value.distances.at(-1) ?? 0;
  }

  /** The point that is a distance along the path, and the direction that the path has there. It stops at the ends. */
  sample(distance: number): { readonly position: Vec2; readonly rotation: number } {
    const { line, distances } = this.#baked.value;
    if (line.length < 2) return { position: line[0] ?? { x: 0, y: 0 }, rotation: 0 };
    let [first, last] = [0, line.length - 1];
    while (last - first > 1) {
      const middle = (first + last) >> 1;
      if ((distances[middle] as number) <= distance) first = middle;
      else last = middle;
    }
    const [from, to, start, end] = [
      line[first] as Vec2,
      line[last] as Vec2,
      distances[first] as number,
      distances[last] as number,
    ];
    const share = Math.max(0, Math.min(1, (distance - start) / (end - start) || 0));
    return { position: vec.lerp(from, to, share), rotation: vec.angle(vec.subtract(to, from)) };
  }

  override [hook.bounds](): Rect {
    return boxAround(this.bakedPoints, 4);
  }

  override [hook.hitTest](point: Vec2): boolean {
    return isNearLine(point, this.bakedPoints, 4);
  }
}
