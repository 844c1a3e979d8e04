import { checkArgument } from "../reactive/arguments.ts";
import type { Vec2 } from "./geometry.ts";

// The members of `vec`. None changes its arguments. Angles are in radians, clockwise from the right.

function checked(caller: string, name: string, point: Vec2): Vec2 {
  if (typeof point?.x !== "number") checkArgument(`vec.${caller}`, name, point, "a point, { x, y }");
  return point;
}

/** The sum of two vectors. */
export function add(a: Vec2, b: Vec2): Vec2 {
  return { x: checked("add", "a", a).x + checked("add", "b", b).x, y: a.y + b.y };
}

/** The vector that leads from `b` to `a`. */
export function subtract(a: Vec2, b: Vec2): Vec2 {
  return { x: checked("subtract", "a", a).x - checked("subtract", "b", b).x, y: a.y - b.y };
}

/** A vector multiplied by a number, or along each axis by another vector. */
export function scale(vector: Vec2, factor: number | Vec2): Vec2 {
  const { x, y } = typeof factor === "number" ? { x: factor, y: factor } : checked("scale", "factor", factor);
  return { x: checked("scale", "vector", vector).x * x + 0, y: vector.y * y + 0 };
}

/** The dot product. It is positive if the two point the same way. */
export function dot(a: Vec2, b: Vec2): number {
  return checked("dot", "a", a).x * checked("dot", "b", b).x + a.y * b.y;
}

/** How long a vector is. */
export function length(vector: Vec2): number {
  return Math.hypot(checked("length", "vector", vector).x, vector.y);
}

/** How far two points are apart. */
export function distance(a: Vec2, b: Vec2): number {
  return Math.hypot(checked("distance", "a", a).x - checked("distance", "b", b).x, a.y - b.y);
}

/** The vector of length 1 that points the same way. The zero vector stays zero. */
export function normalize(vector: Vec2): Vec2 {
  const size = length(checked("normalize", "vector", vector)) || 1;
  return { x: vector.x / size, y: vector.y / size };
}

/** The direction of a vector, from -π to π. */
export function angle(vector: Vec2): number {
  return Math.atan2(checked("angle", "vector", vector).y, vector.x);
}

/** The vector of length 1 that has a direction. */
export function fromAngle(radians: number): Vec2 {
  return { x: Math.cos(radians), y: Math.sin(radians) };
}

/** A vector turned clockwise. */
export function rotate(vector: Vec2, radians: number): Vec2 {
  const [{ x, y }, cos, sin] = [checked("rotate", "vector", vector), Math.cos(radians), Math.sin(radians)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/** The point that is a share of the way from one to another. */
export function lerp(from: Vec2, to: Vec2, weight: number): Vec2 {
  const rest = 1 - weight;
  return {
    x: checked("lerp", "from", from).x * rest + checked("lerp", "to", to).x * weight,
    y: from.y * rest + to.y * weight,
  };
}

/** The point that is a step from `from` towards `to`, and never past it. */
export function moveToward(from: Vec2, to: Vec2, step: number): Vec2 {
  const left = distance(checked("moveToward", "from", from), checked("moveToward", "to", to));
  return left <= step || left === 0 ? { x: to.x, y: to.y } : lerp(from, to, step / left);
}
