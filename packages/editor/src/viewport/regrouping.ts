import { keysNamedByPaths } from "../model/commands/pinned-paths.ts";
import {
  CanvasItem,
  Container,
  Control,
  HBoxContainer,
  Node2D,
  VBoxContainer,
  type Node,
  type Rect,
} from "#core/index.js";
import { extendsClass, withoutQualifier, type Class, type Data } from "#core/inner/index.js";
import { authoredValue, setProperty } from "../model/commands/properties.ts";
import { unwrapNode, wrapNodes } from "../model/commands/wrapping.ts";
import type { NodeKey } from "../model/node-keys.ts";
import type { EditHandle } from "../preview/edit-handle.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { boundsOf, cornersOf, isFree, tidy, toParentSpace } from "./geometry.ts";

// Wrapping and unwrapping, such that what is on the screen stays where it is.

const ANCHORING = ["position", "size", "anchors", "growH", "growV"];
const SHARING = ["expandH", "expandV", "alignH", "alignV", "stretchRatio"];

type Values = Record<string, Data | undefined>;

function valuesOf({ scene }: EditHandle, key: NodeKey, names: readonly string[]): Values {
  return Object.fromEntries(names.map((name) => [name, authoredValue(scene, key, name)?.data]));
}

/** Undefined stands for the default. That must be written out where the node's own scene gives another value. */
function give(edit: EditHandle, key: NodeKey, values: Values): void {
  const { transaction, scene } = edit;
  for (const [name, data] of Object.entries(values)) {
    setProperty(transaction, scene, key, name, data);
    const inherited = data === undefined ? authoredValue(scene, key, name)?.property : undefined;
    if (inherited)
      setProperty(
        transaction,
        scene,
        key,
        name,
        inherited.kind.write(inherited.initialValue, { reference: () => null }),
      );
  }
}

const pair = (x: number, y: number): Data | undefined =>
  x === 0 && y === 0 ? undefined : [tidy(x), tidy(y)];
const unset = (names: readonly string[]): Values =>
  Object.fromEntries(names.map((name) => [name, undefined]));

function areaOf(node: Node): Rect | undefined {
  return node instanceof Control
    ? node.rect
    : node instanceof Node2D
      ? { ...node.position, width: 0, height: 0 }
      : undefined;
}

/** The values that put a node at a point of its new parent, with the size that it has now. */
function placedAt(node: Node, x: number, y: number): Values {
  if (!(node instanceof Control)) return { position: pair(x, y) };
  const { rect, measuredSize } = node;
  const size = pair(
    rect.width > measuredSize.x ? rect.width : 0,
    rect.height > measuredSize.y ? rect.height : 0,
  );
  return { ...unset(ANCHORING), position: pair(x, y), size };
}

/** The mean gap between areas that stand in a line. Nothing if any overlap. */
function gapBetween(areas: readonly Rect[], axis: "x" | "y"): number | undefined {
  const ends = areas.map((area) => area[axis] + (axis === "x" ? area.width : area.height));
  const gaps = areas.slice(1).map((area, i) => area[axis] - (ends[i] ?? 0));
  return gaps.length > 0 && gaps.every((gap) => gap >= 0)
    ? Math.round(gaps.reduce((sum, gap) => sum + gap) / gaps.length)
    : undefined;
}

function reportAnimated({ transaction }: EditHandle, nodes: readonly Node[]): void {
  transaction.report(
    nodes.map(({ name }) => name),
    (list) =>
      `${list} now has another place in its parent. Any keys of its position are as they were, so check its animations.`,
  );
}

export function wrapSelection(bench: Workbench, typeName: string): void {
  const type = bench.workspace.catalog.classes.find(typeName) as Class;
  const is = (base: Class): boolean => extendsClass(type, base);
  bench.editing.run(`Wrap in ${typeName}`, (edit) => {
    const { transaction, scene } = edit;
    const members = scene.topmost(bench.selection.keys).map((key) => {
      const node = bench.nodeAt(key) as Node;
      return {
        key,
        node,
        area: areaOf(node),
        own: valuesOf(edit, key, node instanceof Control ? [...ANCHORING, ...SHARING] : []),
      };
    });
    const placed = members.filter(({ area }) => area);
    const bounds = boundsOf(placed.flatMap(({ area }) => cornersOf(area as Rect)));
    const areFree = placed.every(({ node }) => isFree(node));
    const axis = is(HBoxContainer) ? "x" : is(VBoxContainer) ? "y" : undefined;
    if (axis && areFree) members.sort((a, b) => (a.area?.[axis] ?? 0) - (b.area?.[axis] ?? 0));
    const named = keysNamedByPaths(scene);
    const animated = placed.filter(({ key }) => named.has(key));
    const wrapper = wrapNodes(
      transaction,
      scene,
      members.map(({ key }) => key),
      { name: withoutQualifier(typeName), type: typeName },
    );
    if (!bounds || !(is(Control) || is(Node2D))) return [wrapper];

    // Keys of a position count from the parent, so the wrapper must not have a place of its own.
    if (animated.length > 0 && areFree && !is(Container)) {
      if (is(Control)) give(edit, wrapper, { anchors: [0, 0, 1, 1] });
      else
        for (const { key, node, area } of placed)
          give(edit, key, placedAt(node, (area as Rect).x, (area as Rect).y));
      return [wrapper];
    }
    reportAnimated(edit, areFree ? animated.map(({ node }) => node) : []);

    const [only] = members.length === 1 && members[0]?.node instanceof Control && is(Control) ? members : [];
    const expands = (name: string): Data | undefined =>
      members.some(({ own }) => own[name] === true) || undefined;
    // A single control hands over its place. Several are given the place that they take together.
    if (only) give(edit, wrapper, only.own);
    else if (areFree) give(edit, wrapper, { position: pair(bounds.x, bounds.y) });
    else if (is(Control)) give(edit, wrapper, { expandH: expands("expandH"), expandV: expands("expandV") });
    if (is(Control) && !is(Container))
      give(edit, wrapper, {
        [areFree && !only ? "size" : "minSize"]: only
          ? pair((only.node as Control).measuredSize.x, (only.node as Control).measuredSize.y)
          : pair(bounds.width, bounds.height),
      });

    if (axis && areFree)
      give(edit, wrapper, {
        separation: gapBetween(
          members.flatMap(({ area }) => area ?? []),
          axis,
        ),
      });

    for (const { key, node, area, own } of placed) {
      if (node instanceof Control && is(Container)) {
        // A container ignores `size`, so a control that is only as large as that would vanish.
        const keepsSize =
          !only &&
          areFree &&
          own.size !== undefined &&
          (node.rect.width > node.measuredSize.x || node.rect.height > node.measuredSize.y);
        give(edit, key, {
          ...unset(ANCHORING),
          ...(keepsSize && { minSize: [node.rect.width, node.rect.height] }),
        });
      } else if (only) give(edit, key, { ...unset(ANCHORING), anchors: [0, 0, 1, 1] });
      else give(edit, key, placedAt(node, (area as Rect).x - bounds.x, (area as Rect).y - bounds.y));
    }
    return [wrapper];
  });
}

export function unwrapSelection(bench: Workbench): void {
  bench.editing.run("Unwrap", (edit) =>
    edit.scene.topmost(bench.selection.keys).flatMap((key) => {
      const wrapper = bench.nodeAt(key) as Node;
      const own = valuesOf(edit, key, wrapper instanceof Control ? [...ANCHORING, ...SHARING] : []);
      const named = keysNamedByPaths(edit.scene);
      const children = unwrapNode(edit.transaction, edit.scene, key);
      for (const childKey of wrapper instanceof CanvasItem ? children : []) {
        const child = bench.nodeAt(childKey) as Node;
        const [area, outer] = [areaOf(child), areaOf(wrapper)];
        if (!area || !outer) continue;
        if (named.has(childKey) && (outer.x !== 0 || outer.y !== 0)) reportAnimated(edit, [child]);
        const fills =
          child instanceof Control &&
          wrapper instanceof Control &&
          children.length === 1 &&
          area.width === outer.width &&
          area.height === outer.height;
        if (fills) give(edit, childKey, own);
        else if (!(child instanceof Control && wrapper.parent instanceof Container))
          give(edit, childKey, freed(child, area, wrapper as CanvasItem, outer));
      }
      return children;
    }),
  );
}

/** The values that keep a child where it is without its parent's transform. */
function freed(child: Node, area: Rect, wrapper: CanvasItem, outer: Rect): Values {
  if (!(wrapper instanceof Node2D)) return placedAt(child, outer.x + area.x, outer.y + area.y);
  const { x, y } = toParentSpace(wrapper, wrapper.toGlobal(area));
  const { rotation, scale } = wrapper;
  if (!(child instanceof Node2D)) return placedAt(child, x, y);
  const isMirrored = scale.x * scale.y < 0;
  return {
    position: pair(x, y),
    ...((rotation !== 0 || isMirrored) && {
      rotation: rotation + (isMirrored ? -child.rotation : child.rotation),
    }),
    ...((scale.x !== 1 || scale.y !== 1) && {
      scale: [tidy(scale.x * child.scale.x), tidy(scale.y * child.scale.y)],
    }),
  };
}
