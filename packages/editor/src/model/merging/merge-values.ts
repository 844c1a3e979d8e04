import {
  entriesOf,
  entryOf,
  equalData,
  isList,
  isRecord,
  type Data,
  type DataPath,
  type DataRecord,
} from "#core/inner/index.js";

export type Side = "mine" | "theirs";

/** One thing as it was last saved, as the editor has it, and as the disk has it now. */
export interface Versions<Thing> {
  readonly base: Thing;
  readonly mine: Thing;
  readonly theirs: Thing;
}

type Values = Versions<Data | undefined>;

/** Settles a value that both sides have changed, in different ways. */
export type Settle = (path: DataPath, values: Values) => Side;

/** Lists whose items are added and removed one by one. */
const SETS = new Set(["connections", "groups", "formerly", "excluded"]);
/** Mappings that are left out when they are empty, so that a missing one is an empty one. */
const OPTIONAL = new Set(["props", "overrides", "expose", "slots"]);

export function mapVersions<From, To>(
  { base, mine, theirs }: Versions<From>,
  change: (version: From) => To,
): Versions<To> {
  return { base: change(base), mine: change(mine), theirs: change(theirs) };
}

/** Orders `items` as both sides have them. If both have reordered what they share, `settle` says whose order counts. */
export function mergeOrder<Item>(
  items: ReadonlySet<Item>,
  orders: Versions<readonly Item[]>,
  settle: () => Side,
): Item[] {
  const sets = mapVersions(orders, (order) => new Set(order));
  const shared = mapVersions(orders, (order) =>
    order.filter((item) => sets.base.has(item) && sets.mine.has(item) && sets.theirs.has(item)).join("\n"),
  );
  const leader =
    shared.mine === shared.base || shared.mine === shared.theirs
      ? "theirs"
      : shared.theirs === shared.base
        ? "mine"
        : settle();
  // What only the other side has goes after the item that it follows there.
  const followers = new Map<Item | undefined, Item[]>();
  let previous: Item | undefined;
  for (const item of orders[leader === "mine" ? "theirs" : "mine"].filter((each) => items.has(each)))
    if (sets[leader].has(item)) previous = item;
    else if (!followers.get(previous)?.push(item)) followers.set(previous, [item]);
  const led = orders[leader]
    .filter((item) => items.has(item))
    .flatMap((item) => [item, ...(followers.get(item) ?? [])]);
  return [...new Set([...(followers.get(undefined) ?? []), ...led, ...items])];
}

function mergeSets(lists: Versions<readonly Data[]>): Data[] | undefined {
  const texts = mapVersions(lists, (list) => list.map((item) => JSON.stringify(item)));
  const byText = new Map([...lists.mine, ...lists.theirs].map((item) => [JSON.stringify(item), item]));
  const kept = [...byText.keys()].filter(
    (text) => !texts.base.includes(text) || (texts.mine.includes(text) && texts.theirs.includes(text)),
  );
  return kept.length > 0
    ? mergeOrder(new Set(kept), texts, () => "theirs").map((text) => byText.get(text) as Data)
    : undefined;
}

export function mergeRecords(records: Versions<DataRecord>, settle: Settle, path: DataPath = []): DataRecord {
  const keys = mapVersions(records, (record) => entriesOf(record).map(([key]) => key));
  const merged = new Map<string, Data>();
  for (const key of new Set([...keys.theirs, ...keys.mine])) {
    const value = mergeValues(
      mapVersions(records, (record) => entryOf(record, key)),
      settle,
      [...path, key],
    );
    if (value !== undefined) merged.set(key, value);
  }
  return Object.fromEntries(
    mergeOrder(new Set(merged.keys()), keys, () => "theirs").map((key) => [key, merged.get(key)]),
  );
}

function mergeValues(values: Values, settle: Settle, path: DataPath): Data | undefined {
  const { base, mine, theirs } = values;
  if (equalData(mine, base) || equalData(mine, theirs)) return theirs;
  if (equalData(theirs, base)) return mine;
  // A registry's index is worked out again at the next save.
  if (path.length === 3 && path[0] === "entries" && path[2] === "values") return theirs;
  const key = String(path.at(-1));
  if (
    path.length === 1 &&
    SETS.has(key) &&
    [mine, theirs].every((value) => value === undefined || isList(value))
  )
    return mergeSets(mapVersions(values, (value) => (isList(value) ? value : [])));
  const isOptional = OPTIONAL.has(key) || path.at(-2) === "overrides";
  const isMapping = (value: Data | undefined): boolean =>
    isRecord(value) || (isOptional && value === undefined);
  // The parts of two different resources do not belong together.
  const isAlike = ["type", "ref"].every(
    (part) => isOptional || entryOf(mine, part) === entryOf(theirs, part),
  );
  if (!isMapping(mine) || !isMapping(theirs) || !isAlike) return values[settle(path, values)];
  const merged = mergeRecords(
    mapVersions(values, (value) => (isRecord(value) ? value : {})),
    settle,
    path,
  );
  return isOptional && Object.keys(merged).length === 0 ? undefined : merged;
}
