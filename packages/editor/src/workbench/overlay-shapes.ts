import { Node } from "#core/index.js";
import { describeValue } from "#core/inner/index.js";
import type { OverlayShape } from "./extension-points.ts";

type Test = readonly [isRight: (value: unknown) => boolean, wanted: string];

const hasNumbers = (value: unknown, ...names: string[]): boolean =>
  typeof value === "object" && !!value && names.every((name) => Number.isFinite(Reflect.get(value, name)));

const POINT: Test = [(value) => hasNumbers(value, "x", "y"), "{ x, y }"];
const POINTS: Test = [(value) => Array.isArray(value) && value.every(POINT[0]), "a list of { x, y }"];
const NODE: Test = [(value) => value === undefined || value instanceof Node, "a node"];

const MEMBERS: Readonly<Record<OverlayShape["kind"], Readonly<Record<string, Test>>>> = {
  line: { points: POINTS },
  polygon: { points: POINTS },
  rect: { area: [(value) => hasNumbers(value, "x", "y", "width", "height"), "{ x, y, width, height }"] },
  circle: { position: POINT, radius: [Number.isFinite, "a number"] },
  dot: { position: POINT },
  cross: { position: POINT },
  text: { position: POINT, text: [(value) => typeof value === "string", "text"] },
};

/** Refuses what an overlay has returned, unless all of it can be drawn. */
export function checkShapes(shapes: readonly OverlayShape[]): readonly OverlayShape[] {
  if (!Array.isArray(shapes))
    throw new TypeError(`It must return a list of shapes, not ${describeValue(shapes)}. Return [] for none.`);
  for (const shape of shapes as readonly OverlayShape[]) {
    if (!Object.hasOwn(MEMBERS, shape?.kind))
      throw new TypeError(
        `${describeValue(shape)} is no shape. Its kind must be one of ${Object.keys(MEMBERS).join(", ")}.`,
      );
    for (const [name, [isRight, wanted]] of Object.entries({ ...MEMBERS[shape.kind], node: NODE })) {
      const value: unknown = Reflect.get(shape, name);
      if (!isRight(value))
        throw new TypeError(
          `The "${name}" of a ${shape.kind} must be ${wanted}, not ${describeValue(value)}.`,
        );
    }
  }
  return shapes;
}
