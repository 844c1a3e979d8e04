import type { Rect, Sides, Vec2 } from "../../public.ts";
import type { Polygon } from "./fill-shapes.ts";

/** A texture as it is laid over an area. With no margins, it stretches evenly. */
export interface Patch {
  readonly area: Rect;
  readonly textureSize: Vec2;
  readonly margins: Sides;
  /** How large a pixel of the margins is drawn. */
  readonly scale: number;
}

/** A column or a row of a nine-patch, as shares of the area, and the way from those to shares of the texture. */
interface Strip {
  readonly from: number;
  readonly to: number;
  inTexture(share: number): number;
}

function stripsOf(
  length: number,
  textureLength: number,
  before: number,
  after: number,
  scale: number,
): Strip[] {
  const strip = (from: number, to: number, start: number, end: number): Strip => ({
    from,
    to,
    inTexture: (share) => start + ((share - from) / (to - from)) * (end - start),
  });
  const [first, second] = [(before * scale) / length, 1 - (after * scale) / length];
  const [start, end] = [before / textureLength, 1 - after / textureLength];
  return [strip(0, first, 0, start), strip(first, second, start, end), strip(second, 1, end, 1)].filter(
    ({ from, to }) => to > from,
  );
}

/** The part of a polygon on one side of an upright or a level line. */
function cut(polygon: Polygon, axis: keyof Vec2, limit: number, side: 1 | -1): Polygon {
  return polygon.flatMap((point, i) => {
    const next = polygon[(i + 1) % polygon.length] as Vec2;
    const [here, there] = [side * (point[axis] - limit), side * (next[axis] - limit)];
    const kept = here >= 0 ? [point] : [];
    if (here * there >= 0) return kept;
    const share = here / (here - there);
    const crossing = { x: point.x + share * (next.x - point.x), y: point.y + share * (next.y - point.y) };
    return [...kept, { ...crossing, [axis]: limit }];
  });
}

function within(polygon: Polygon, axis: keyof Vec2, { from, to }: Strip): Polygon {
  return cut(cut(polygon, axis, from, 1), axis, to, -1);
}

/** The triangles that show the parts of a patch inside `shapes`, whose points are shares of its area. */
export function patchMesh(
  { area, textureSize, margins, scale }: Patch,
  shapes: readonly Polygon[],
): { points: Vec2[]; uvs: Vec2[] } {
  const mesh = { points: [] as Vec2[], uvs: [] as Vec2[] };
  if (area.width * area.height * textureSize.x * textureSize.y === 0) return mesh;
  const rows = stripsOf(area.height, textureSize.y, margins.top, margins.bottom, scale);
  for (const column of stripsOf(area.width, textureSize.x, margins.left, margins.right, scale)) {
    for (const row of rows) {
      for (const shape of shapes) {
        const piece = within(within(shape, "x", column), "y", row);
        for (let i = 2; i < piece.length; i++) {
          for (const { x, y } of [piece[0], piece[i - 1], piece[i]] as Vec2[]) {
            mesh.points.push({ x: area.x + x * area.width, y: area.y + y * area.height });
            mesh.uvs.push({ x: column.inTexture(x), y: row.inTexture(y) });
          }
        }
      }
    }
  }
  return mesh;
}
