/** A point, a size or a direction. */
export interface Vec2 {
  readonly x: number;
  readonly y: number;
}

/** Three numbers. */
export interface Vec3 extends Vec2 {
  readonly z: number;
}

/** Four numbers. */
export interface Vec4 extends Vec3 {
  readonly w: number;
}

/** A rectangle, by its top left corner and its size. */
export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A number for each side of a box. */
export interface Sides {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const ZERO: Vec2 = Object.freeze({ x: 0, y: 0 });
export const EMPTY_RECT: Rect = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

/** The upright box around an area, once each of its corners has gone through `map`. */
export function mappedBox({ x, y, width, height }: Rect, map: (corner: Vec2) => Vec2): Rect {
  const corners = [x, x + width].flatMap((left) => [y, y + height].map((top) => map({ x: left, y: top })));
  const [xs, ys] = [corners.map((corner) => corner.x), corners.map((corner) => corner.y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { x: left, y: top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}
