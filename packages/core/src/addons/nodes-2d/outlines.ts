import { vec, type Rect, type Vec2 } from "../../public.ts";

export function boxAround(points: readonly Vec2[], margin: number): Rect {
  const extreme = (axis: keyof Vec2, choose: typeof Math.min): number =>
    points.reduce((most, point) => choose(most, point[axis]), points[0]?.[axis] ?? 0);
  const [x, y] = [extreme("x", Math.min) - margin, extreme("y", Math.min) - margin];
  return { x, y, width: extreme("x", Math.max) + margin - x, height: extreme("y", Math.max) + margin - y };
}

/** Whether a point is within `reach` of the line through some points. */
export function isNearLine(point: Vec2, points: readonly Vec2[], reach: number): boolean {
  return points.slice(1).some((to, i) => {
    const from = points[i] as Vec2;
    const side = vec.subtract(to, from);
    const share = vec.dot(vec.subtract(point, from), side) / (vec.dot(side, side) || 1);
    return vec.distance(point, vec.lerp(from, to, Math.max(0, Math.min(1, share)))) <= reach;
  });
}
