import { checkArgument } from "../reactive/arguments.ts";
import type { PackedScene } from "../project/scenes/packed-scene.ts";
import { describeValue } from "../properties/property.ts";
import { computed } from "../reactive/computed.ts";
import { detached } from "../reactive/context.ts";
import { callDeferred } from "../reactive/deferred.ts";
import { ref, type ReadonlyRef, type Ref } from "../reactive/ref.ts";
import { building } from "../tree/hooks.ts";
import { Node } from "../tree/node.ts";
import { placeBefore } from "../tree/structure.ts";
import { effect } from "./effect.ts";
import { readerOf, type Source, type Unbind } from "./source.ts";

/** For `bindList`. */
export interface ListOptions<Item, Row extends Node> {
  /** What each row is: a scene, a class, or a function that makes one. */
  readonly row: PackedScene | (new () => Row) | ((item: Item) => Row);
  /** What tells one item from another, from one array to the next. By default, the item itself. */
  readonly key?: (item: Item) => unknown;
  /**
   * Fills a row in. It runs again when the row gets another item of the same key, or when what it read changes.
   * If it declares `index`, the item's place in the whole array, it also runs when that changes.
   */
  readonly update?: (row: Row, item: Item, index: number) => unknown;
  /** Runs once for each row, such as to connect its signals. `item` and `index` are always those that the row stands for. */
  readonly setUp?: (row: Row, item: ReadonlyRef<Item>, index: ReadonlyRef<number>) => unknown;
}

/** A container that pages through more items than it has children, as `ArrowGridContainer` does. */
interface Pager {
  virtualItemCount: number | null;
  readonly itemRange: { readonly start: number; readonly end: number };
}

interface BoundRow<Item> {
  readonly node: Node;
  readonly item: Ref<Item>;
  readonly index: Ref<number>;
}

/**
 * Keeps one child for each item of an array, after any other children. An insert, a move or a removal touches only
 * that row. In an `ArrowGridContainer`, only the items on the page have rows. Ending the binding frees the rows.
 *
 * @example
 * bindList(grid, () => bag.items, { row: Slot, update: (slot, item) => (slot.icon = item.icon) });
 */
export function bindList<Item, Row extends Node = Node>(
  parent: Node,
  source: Source<readonly Item[] | undefined>,
  options: ListOptions<Item, Row>,
): Unbind {
  checkArgument("bindList", "parent", parent, Node);
  checkArgument("bindList", "options", options, {
    key: "a function",
    update: "a function",
    setUp: "a function",
  });
  const read = readerOf(source, "bindList");
  const { key = (item: Item): unknown => item } = options;
  const pager = "virtualItemCount" in parent ? (parent as unknown as Pager) : undefined;
  const create = creatorFor(options);
  // Kept between runs, so that turning a page does not work out the whole array again.
  const all = computed(() => read() ?? []);
  let rows = new Map<unknown, BoundRow<Item>>();

  const stop = effect(
    () => {
      if (!Array.isArray(all.value))
        throw new TypeError(
          `bindList needs an array, not ${describeValue(all.value)}. Spread a set or a map into one.`,
        );
      if (pager) pager.virtualItemCount = all.value.length;
      const first = pager?.itemRange.start ?? 0;
      const items: readonly Item[] = pager ? all.value.slice(first, pager.itemRange.end) : all.value;
      const keys = distinctKeys(
        items.map((item) => key(item)),
        options.key !== undefined,
      );
      detached(() => building(parent, () => (rows = reconcile(parent, rows, keys, items, first, create))));
    },
    { owner: parent },
  );
  return () => {
    stop();
    for (const { node } of rows.values()) node.free();
    rows = new Map();
    if (pager) pager.virtualItemCount = null;
  };
}

/** With no `key` function, equal items such as two of the same potion are told apart by their order. */
function distinctKeys(keys: readonly unknown[], areGiven: boolean): unknown[] {
  const counts = new Map<unknown, number>();
  return keys.map((key) => {
    const earlier = counts.get(key) ?? 0;
    counts.set(key, earlier + 1);
    if (earlier > 0 && areGiven)
      throw new Error(
        `bindList found the duplicate key ${describeValue(key)}. Have \`key\` return something that is different for each item.`,
      );
    return earlier === 0 ? key : repeatOf(key, earlier);
  });
}

const repeats = new WeakMap<object, object[]>();

/** The same stand-in each time for the nth repeat of a key. */
function repeatOf(key: unknown, nth: number): unknown {
  if ((typeof key !== "object" && typeof key !== "function") || key === null)
    return `\0${typeof key} ${nth} ${String(key)}`;
  const standIns = repeats.get(key) ?? [];
  repeats.set(key, standIns);
  return (standIns[nth] ??= {});
}

function creatorFor<Item, Row extends Node>({
  row,
  update,
  setUp,
}: ListOptions<Item, Row>): (item: Item, index: number) => BoundRow<Item> {
  if (typeof row !== "function" && typeof row?.instantiate !== "function")
    throw new TypeError("bindList needs a `row`: a scene, a class of node, or a function that makes a node.");
  return (value, place) => {
    const node =
      typeof row !== "function"
        ? row.instantiate<Row>()
        : row === (Node as unknown) || row.prototype instanceof Node
          ? new (row as new () => Row)()
          : (row as (item: Item) => Row)(value);
    const [item, index] = [ref(value), ref(place)];
    // A row's failure is reported once it is in the tree, and harms no other row.
    const reportLater = (error: unknown): void => callDeferred(() => Promise.reject(error), { owner: node });
    const attempt = (body: () => unknown): unknown => {
      try {
        return body();
      } catch (error) {
        return reportLater(error);
      }
    };
    if (setUp) attempt(() => setUp(node, item, index));
    // An insert shifts every later row, and must not update those that have no use for their index.
    const given = (): [Item, number] =>
      (update && update.length > 2 ? [item.value, index.value] : [item.value]) as [Item, number];
    if (update) effect(() => attempt(() => update(node, ...given())), { owner: node });
    return { node, item, index };
  };
}

function reconcile<Item>(
  parent: Node,
  rows: Map<unknown, BoundRow<Item>>,
  keys: readonly unknown[],
  items: readonly Item[],
  first: number,
  create: (item: Item, index: number) => BoundRow<Item>,
): Map<unknown, BoundRow<Item>> {
  const wanted = new Set(keys);
  for (const [key, { node }] of rows) {
    if (wanted.has(key) && node.parent === parent) continue;
    node.free();
    rows.delete(key);
  }
  // `rows` stays true at each step, in case making a row throws.
  const ordered = keys.map((key, i) => {
    const row = rows.get(key) ?? create(items[i] as Item, first + i);
    row.index.value = first + i;
    row.item.value = items[i] as Item;
    if (rows.size < rows.set(key, row).size) parent.addChild(row.node);
    return row.node;
  });
  let next: Node | undefined;
  for (const node of ordered.toReversed()) {
    if (node.parent !== parent) continue;
    placeBefore(parent, node, next);
    next = node;
  }
  return rows;
}
