import { CanvasItem, Signal, type SceneTree } from "#core/index.js";
import {
  allChildren,
  builtInClasses as builtIns,
  classNameOf,
  declaredInfo,
  describeValue,
  inWords,
  isInternal,
  isRef,
  placeOf,
  SCHEMA,
  type AnyProperty,
} from "#core/inner/index.js";
import { declarerOf, rankOf } from "../model/declaring-class.ts";
import type { LiveNode, LiveRow, LiveValue } from "../model/play-protocol.ts";

type Node = builtIns.Node;

/** A node with more children than this, or deeper than this, starts closed. */
const [MOST_CHILDREN, MOST_LEVELS] = [30, 4];
const MOST_ITEMS = 8;

const BUILT_IN_NAMES = new Map<unknown, string>(Object.entries(builtIns).map(([name, type]) => [type, name]));

function namesOf(node: Node): Pick<LiveRow, "name" | "typeName" | "baseName"> {
  let base: unknown = node.constructor;
  while (!BUILT_IN_NAMES.has(base)) base = Object.getPrototypeOf(base);
  return {
    name: node.name,
    typeName: classNameOf(node.constructor),
    baseName: BUILT_IN_NAMES.get(base) ?? "",
  };
}

function spell(value: unknown, property?: AnyProperty, depth = 0): string {
  const inner = (item: unknown): string => spell(item, undefined, depth + 1);
  const listed = (items: string[], count: number): string =>
    [...items, ...(count > items.length ? [`… ${count} in all`] : [])].join(", ");
  if (typeof value === "number")
    return property?.options.angle ? `${inner((value * 180) / Math.PI)}°` : String(Number(value.toFixed(3)));
  if (typeof value === "string") return depth > 0 ? describeValue(value) : value.slice(0, 500);
  if (value === null) return "None";
  if (value instanceof builtIns.Node) return value.name;
  if (value instanceof builtIns.Resource) return value.resourcePath ?? classNameOf(value.constructor);
  if (typeof value !== "object" || depth > 2) return describeValue(value);
  if (isRef(value)) return spell(value.value, undefined, depth);
  if (property?.kind.parts) return Object.values(value).map(inner).join(", ");
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...(value as Iterable<unknown>)];
    return `[${listed(items.slice(0, MOST_ITEMS).map(inner), items.length)}]`;
  }
  if (!(value instanceof Map) && Object.getPrototypeOf(value) !== Object.prototype)
    return describeValue(value);
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const shown = entries.slice(0, MOST_ITEMS).map(([key, item]) => `${spell(key)}: ${inner(item)}`);
  return `{ ${listed(shown, entries.length)} }`;
}

function valuesOf(node: Node): LiveValue[] {
  const read = (name: string, property?: AnyProperty): string => {
    try {
      return spell(Reflect.get(node, name), property);
    } catch (error) {
      return String(error);
    }
  };
  const exported = node[SCHEMA].valueSlots.map((slot) => {
    const { name, label, group, kind } = declaredInfo(slot);
    const { title, distance } = declarerOf(node, name);
    const value = {
      group: group ?? title,
      name,
      label,
      text: read(name, slot.property),
      isColor: kind === "color",
    };
    return { value, rank: rankOf(value.group, distance) };
  });
  const fields = Object.entries(node)
    .filter(([, value]) => typeof value !== "function" && !(value instanceof Signal))
    .map(([name]): LiveValue => ({
      group: "Fields",
      name,
      label: inWords(name),
      text: read(name),
      isColor: false,
    }));
  const rect = node instanceof builtIns.Control ? [Object.values(node.rect).join(", ")] : [];
  return [
    ...fields,
    ...exported.sort((a, b) => a.rank - b.rank).map(({ value }) => value),
    ...rect.map((text) => ({ group: "Layout", name: "rect", label: "Rectangle", text, isColor: false })),
  ];
}

/** Describes a running tree as plain data. */
export class LiveTree {
  readonly #tree: SceneTree;
  #listed = new Map<number, Node>();
  #inspected: Node | undefined;

  constructor(tree: SceneTree) {
    this.#tree = tree;
  }

  rows(expanded: ReadonlyMap<number, boolean>): LiveRow[] {
    const rows: LiveRow[] = [];
    this.#listed = new Map();
    const add = (node: Node, level: number): void => {
      const [id, children] = [placeOf(node).serial, allChildren(node)];
      const startsOpen =
        level <= MOST_LEVELS && node.childCount > 0 && (level === 1 || children.length <= MOST_CHILDREN);
      const isExpanded = children.length === 0 ? undefined : (expanded.get(id) ?? startsOpen);
      const isFaded = isInternal(node) || (node instanceof CanvasItem && !node.visible);
      this.#listed.set(id, node);
      rows.push({ id, ...namesOf(node), level, isExpanded, isFaded });
      if (isExpanded) for (const child of children) add(child, level + 1);
    };
    for (const node of allChildren(this.#tree.root)) add(node, 1);
    return rows;
  }

  inspect(id: number): LiveNode | undefined {
    // It is kept, since its row may be folded away.
    if (!this.#inspected || placeOf(this.#inspected).serial !== id) this.#inspected = this.#listed.get(id);
    const node = this.#inspected;
    return node?.tree ? { ...namesOf(node), values: valuesOf(node) } : undefined;
  }
}
