import type { Vec2 } from "./geometry.ts";

/** Scale, then rotation, then translation: from a node's space to its parent's. */
export interface Transform {
  readonly x: number;
  readonly y: number;
  readonly rotation: number;
  readonly scale: Vec2;
}

export const ONE: Vec2 = Object.freeze({ x: 1, y: 1 });

export function apply(point: Vec2, { x, y, rotation, scale }: Transform): Vec2 {
  const scaled = rotate({ x: point.x * scale.x, y: point.y * scale.y }, rotation);
  return { x: scaled.x + x, y: scaled.y + y };
}

export function unapply(point: Vec2, { x, y, rotation, scale }: Transform): Vec2 {
  const turned = rotate({ x: point.x - x, y: point.y - y }, -rotation);
  return { x: scale.x === 0 ? 0 : turned.x / scale.x, y: scale.y === 0 ? 0 : turned.y / scale.y };
}

export function isFlat({ scale }: Transform): boolean {
  return scale.x * scale.y === 0;
}

function rotate(point: Vec2, angle: number): Vec2 {
  if (angle === 0) return point;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return { x: point.x * cos - point.y * sin, y: point.x * sin + point.y * cos };
}
