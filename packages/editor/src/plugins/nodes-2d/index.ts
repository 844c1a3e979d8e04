import {
  AudioStreamPlayer2D,
  Camera2D,
  computed,
  Marker2D,
  Particles2D,
  Path2D,
  type Node,
  type Node2D,
} from "#core/index.js";
import type { Editor, OverlayShape, OverlayView } from "../../public.ts";
import { editPoints } from "./points.ts";

const [CAMERA, LIMITS, PATH, MARKER] = ["#d98cff", "#f2c35e", "#7fb8ff", "#7fdca4"];
/** More marks than this would show nothing but lines. */
const MOST_MARKS = 500;

function cameraFrame(camera: Camera2D, isSelected: boolean, view: OverlayView): OverlayShape[] {
  const size = camera.tree?.viewportSize ?? { x: 0, y: 0 };
  const frame = (share: { x: number; y: number }): { x: number; y: number }[] =>
    [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].map(([x = 0, y = 0]) =>
      camera.screenToWorld({ x: (size.x * (1 + x * share.x)) / 2, y: (size.y * (1 + y * share.y)) / 2 }),
    );
  const shapes: OverlayShape[] = [
    {
      kind: "polygon",
      points: frame({ x: 1, y: 1 }),
      color: CAMERA,
      width: isSelected ? 2 : 1,
      dashed: !camera.isCurrent,
      className: "tm-camera-frame",
    },
  ];
  if (!isSelected) return shapes;
  if (camera.deadZone.x + camera.deadZone.y > 0)
    shapes.push({ kind: "polygon", points: frame(camera.deadZone), color: CAMERA, dashed: true });
  const { left, top, right, bottom } = camera.limits;
  // An axis with no limits reaches past the viewport.
  const [x, width] =
    left < right ? [left, right - left] : [view.area.x - view.area.width, 3 * view.area.width];
  const [y, height] =
    top < bottom ? [top, bottom - top] : [view.area.y - view.area.height, 3 * view.area.height];
  return [...shapes, { kind: "rect", area: { x, y, width, height }, color: LIMITS }];
}

function marksOf(node: Node2D, isSelected: boolean, view: OverlayView): OverlayShape[] {
  if (node instanceof Camera2D) return cameraFrame(node, isSelected, view);
  if (node instanceof Path2D)
    return [{ kind: "line", node, points: node.bakedPoints, color: PATH, width: 2 }];
  if (!(node instanceof Marker2D)) return [];
  const reach = node.gizmoExtents;
  return [
    { x: reach, y: 0 },
    { x: 0, y: reach },
  ].map(({ x, y }) => ({
    kind: "line",
    node,
    points: [
      { x: -x, y: -y },
      { x, y },
    ],
    color: MARKER,
    width: 2,
  }));
}

function reachOf(node: Node): OverlayShape[] {
  if (node instanceof AudioStreamPlayer2D)
    return [
      { kind: "circle", position: node.globalPosition, radius: node.maxDistance, color: PATH, dashed: true },
    ];
  if (!(node instanceof Particles2D) || node.emissionShape !== "circle") return [];
  const { x, y } = node.emissionSize;
  const points = Array.from({ length: 48 }, (_, i) => ({
    x: (x / 2) * Math.cos((i * Math.PI) / 24),
    y: (y / 2) * Math.sin((i * Math.PI) / 24),
  }));
  return [{ kind: "polygon", node, points, color: PATH, dashed: true }];
}

/** Shows what a game does not draw: cameras' frames, paths and markers. */
export default function nodes2d(editor: Editor): void {
  const marked = computed(() => {
    const nodes = editor.root ? [editor.root] : [];
    for (const node of nodes) if (node.childCount > 0) for (const child of node.children) nodes.push(child);
    return nodes
      .filter((node) => node instanceof Camera2D || node instanceof Path2D || node instanceof Marker2D)
      .slice(0, MOST_MARKS);
  });
  editor.addOverlay((view) => [
    ...marked.value.flatMap((node) =>
      node.isVisibleInTree ? marksOf(node, editor.selection.includes(node), view) : [],
    ),
    ...editor.selection.slice(0, MOST_MARKS).flatMap(reachOf),
  ]);
  editPoints(editor);
}
