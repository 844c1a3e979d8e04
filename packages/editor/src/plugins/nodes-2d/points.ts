import {
  Line2D,
  Path2D,
  Polygon2D,
  vec,
  type Edit,
  type Node,
  type PathPoint,
  type Vec2,
} from "#core/index.js";
import type { Editor, Handle, OverlayShape, ToolStep } from "../../public.ts";

const ZERO = { x: 0, y: 0 };
/** How near a point or a side the pointer must be, in pixels of the screen. */
const REACH = 8;
/** With more handles than this, nothing else could be clicked. */
const MOST_HANDLES = 500;

type Shape = Line2D | Polygon2D | Path2D;

const isShape = (node: Node): node is Shape =>
  node instanceof Line2D || node instanceof Polygon2D || node instanceof Path2D;
const whole = ({ x, y }: Vec2): Vec2 => ({ x: Math.round(x) + 0, y: Math.round(y) + 0 });

function pointsOf(node: Shape): readonly PathPoint[] {
  if (node instanceof Path2D) return node.points;
  return (node instanceof Line2D ? node.points : node.polygon).map((position) => ({
    position,
    in: ZERO,
    out: ZERO,
  }));
}

function setPoints(edit: Edit, node: Shape, points: readonly PathPoint[]): void {
  const positions = points.map(({ position }) => position);
  if (node instanceof Path2D) edit.set(node, "points", points);
  else if (node instanceof Line2D) edit.set(node, "points", positions);
  else edit.set(node, "polygon", positions);
}

function handlesOf(node: Node): Handle[] {
  if (!isShape(node)) return [];
  const points = pointsOf(node);
  const shown = points.slice(0, MOST_HANDLES);
  const change = (edit: Edit, i: number, parts: Partial<PathPoint>): void =>
    setPoints(edit, node, points.with(i, { ...(points[i] as PathPoint), ...parts }));
  const corners = shown.map(({ position }, i): Handle => ({
    label: `Move point ${i}`,
    position,
    drag: ({ point }, edit) => change(edit, i, { position: whole(point) }),
  }));
  const bends = shown.flatMap((each, i) =>
    (["in", "out"] as const)
      .filter((side) => vec.length(each[side]) > 0)
      .map((side): Handle => ({
        label: `Bend ${side} of point ${i}`,
        position: vec.add(each.position, each[side]),
        drag({ point, altKey }, edit) {
          const arm = whole(vec.subtract(point, each.position));
          change(edit, i, {
            ...(!altKey && { [side === "in" ? "out" : "in"]: vec.scale(arm, -1) }),
            [side]: arm,
          });
        },
      })),
  );
  return [...corners, ...bends];
}

function indexAt({ node, point, pixelSize }: ToolStep<Shape>): number {
  return pointsOf(node).findLastIndex(({ position }) => vec.distance(position, point) <= REACH * pixelSize);
}

/** Where a new point goes: into the side that the pointer is on, or else last. */
function placeFor({ node, point, pixelSize }: ToolStep<Shape>): number {
  const points = pointsOf(node);
  const isOnSide = (from: PathPoint, to: PathPoint): boolean => {
    const line = new Path2D({ points: [from, to] }).bakedPoints;
    return line.slice(1).some((end, i) => {
      const [start, side] = [line[i] as Vec2, vec.subtract(end, line[i] as Vec2)];
      const share = Math.max(0, Math.min(1, vec.dot(vec.subtract(point, start), side) / vec.dot(side, side)));
      return vec.distance(point, vec.lerp(start, end, share)) <= REACH * pixelSize;
    });
  };
  const index = points.findIndex((to, i) => i > 0 && isOnSide(points[i - 1] as PathPoint, to));
  return index < 0 ? points.length : index;
}

/** Handles to drag the points of lines, polygons and paths, and a tool to add and remove them. */
export function editPoints(editor: Editor): void {
  let held: { readonly index: number; readonly bends: boolean } | undefined;
  editor.addHandles(handlesOf);
  for (const type of [Line2D, Polygon2D, Path2D]) {
    editor.addNodeTool<Shape>(type, {
      id: `points-${type.name}`,
      label: "Edit points",
      shortcut: "P",
      press(step, edit) {
        const { node, point, button, shiftKey } = step;
        const [points, found] = [pointsOf(node), indexAt(step)];
        held = undefined;
        if (button !== 0) return found < 0 ? undefined : setPoints(edit, node, points.toSpliced(found, 1));
        held = {
          index: found < 0 ? placeFor(step) : found,
          bends: node instanceof Path2D && (found < 0 || shiftKey),
        };
        if (found < 0)
          setPoints(
            edit,
            node,
            points.toSpliced(held.index, 0, { position: whole(point), in: ZERO, out: ZERO }),
          );
      },
      drag({ node, point, start, previous, pixelSize }, edit) {
        const points = pointsOf(node);
        const before = held && points[held.index];
        if (!held || !before || (vec.distance(point, start) === 0 && vec.distance(previous, start) === 0))
          return;
        const out =
          vec.distance(point, before.position) > REACH * pixelSize
            ? whole(vec.subtract(point, before.position))
            : ZERO;
        const after = held.bends
          ? { ...before, in: vec.scale(out, -1), out }
          : { ...before, position: whole(point) };
        setPoints(edit, node, points.with(held.index, after));
      },
    });
  }
  editor.addOverlay(({ zoom, area }) => {
    const [node] = editor.selection;
    if (editor.selection.length !== 1 || !node || !isShape(node)) return [];
    const [points, isEditing] = [pointsOf(node).slice(0, MOST_HANDLES), editor.tool?.startsWith("points-")];
    const text = isEditing
      ? `Click to add a point${node instanceof Path2D ? ", and drag to bend it. Shift-drag bends an old one" : ""}. Right-click removes one.`
      : points.length === 0 && "Choose Edit points, or press P, to draw it.";
    return [
      ...points.flatMap(({ position, in: back, out }): OverlayShape[] => [
        {
          kind: "line",
          node,
          points: [vec.add(position, back), position, vec.add(position, out)],
          color: "#f2c35e",
        },
        ...(isEditing ? [{ kind: "dot" as const, node, position }] : []),
      ]),
      ...(text
        ? [
            {
              kind: "text" as const,
              position: { x: area.x + 12 / zoom, y: area.y + area.height - 20 / zoom },
              text,
            },
          ]
        : []),
    ];
  });
}
