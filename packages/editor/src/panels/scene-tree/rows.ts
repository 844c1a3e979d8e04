import type { Instance } from "#core/inner/index.js";
import { isOwn, type NodeKey } from "../../model/node-keys.ts";
import type { Workbench } from "../../workbench/workbench.ts";

export interface Row {
  readonly key: NodeKey;
  readonly instance: Instance;
  readonly level: number;
  readonly parent: Row | undefined;
  /** Counted from 1, as ARIA does. */
  readonly place: number;
  /** Undefined for a node with no children. */
  readonly isExpanded: boolean | undefined;
  /** False for an ancestor that is shown only because something under it matches the filter. */
  readonly isMatch: boolean;
}

/** A scene with more nodes than this starts with only its root open. */
const SMALL_SCENE = 400;

/** The rows of the scene tree, from top to bottom. */
export function rowsOf(bench: Workbench, filter: string): Row[] {
  const { projection } = bench;
  const tab = bench.tabs.staged;
  if (!projection.root || !tab) return [];
  const { file } = tab.document;
  const expanded = tab.expanded.value;
  const text = filter.trim().toLowerCase();
  const matches = ({ plan }: Instance): boolean =>
    plan.name.toLowerCase().includes(text) || plan.typeName.toLowerCase().includes(text);
  const hasOwn = (instance: Instance | undefined): boolean =>
    !!instance && (isOwn(instance.plan, file) || instance.children.some(hasOwn));
  // What is inside an instance stays folded away, unless this scene has put something there.
  const startsOpen = (instance: Instance, isInherited: boolean): boolean =>
    !instance.parent ||
    (projection.instances.size <= SMALL_SCENE &&
      ((isInherited && !instance.isSceneRoot) || instance.children.some(hasOwn)));

  const rows: Row[] = [];
  function add(instance: Instance, parent: Row | undefined, place: number, isInherited: boolean): void {
    const key = projection.keyOf(instance.node) ?? "";
    const isExpanded =
      instance.children.length === 0
        ? undefined
        : text !== "" || (expanded.get(key) ?? startsOpen(instance, isInherited));
    const row: Row = {
      key,
      instance,
      parent,
      place,
      isExpanded,
      level: (parent?.level ?? 0) + 1,
      isMatch: text === "" || matches(instance),
    };
    const count = rows.push(row);
    if (isExpanded)
      instance.children.forEach(
        (child, i) => child && add(child, row, i + 1, isInherited && (!parent || !instance.isSceneRoot)),
      );
    if (!row.isMatch && rows.length === count) rows.pop();
  }
  add(projection.root, undefined, 1, true);
  return rows;
}

export function setExpanded({ tabs }: Workbench, keys: readonly NodeKey[], isExpanded: boolean): void {
  const expanded = tabs.staged?.expanded;
  if (expanded)
    expanded.value = new Map([...expanded.value, ...keys.map((key) => [key, isExpanded] as const)]);
}

export function ancestorKeys({ projection }: Workbench, key: NodeKey): NodeKey[] {
  const keys: NodeKey[] = [];
  for (let at = projection.instances.get(key)?.parent; at; at = at.parent)
    keys.push(projection.keyOf(at.node) ?? "");
  return keys;
}
