import { nextIdentity } from "../project/codec.ts";
import { entriesOf, IDENTITY, isList, isRecord, type Data, type DataRecord } from "../properties/data.ts";
import { KEYS, type Random } from "./random.fixture.ts";

export const EDITS = [
  "set",
  "unset",
  "rename",
  "add",
  "delete",
  "reorder",
  "reparent",
  "duplicate",
  "reroot",
] as const;

export function childrenOf(node: DataRecord): DataRecord[] {
  return isList(node.children) ? node.children.filter(isRecord) : [];
}

export function nodesOf(node: DataRecord): DataRecord[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)];
}

/** The document after one random edit. As with immer, what is unchanged is shared. */
export function applyEdit(file: DataRecord, edit: (typeof EDITS)[number], random: Random): DataRecord {
  const root = file.root as DataRecord;
  const node = random.pick(nodesOf(root));
  const insert = (tree: DataRecord, child: DataRecord, parent = random.pick(nodesOf(tree))) =>
    update(tree, parent, (found) => {
      const children = childrenOf(found);
      return { ...found, children: children.toSpliced(random.below(children.length + 1), 0, child) };
    });
  const remove = () =>
    update(root, parentOf(root, node), (parent) => {
      const children = childrenOf(parent).filter((child) => child !== node);
      return { ...parent, children: children.length > 0 || random.chance(0.3) ? children : undefined };
    });

  if (edit === "set" || edit === "unset" || edit === "rename") {
    if (random.chance(0.15)) return { ...file, shared: editValue(file.shared ?? {}, edit, random) };
    const key = random.chance(0.15) ? "name" : "props";
    const value = editValue(node[key] ?? {}, edit, random);
    const isGone = edit === "unset" && (random.chance(0.2) || JSON.stringify(value) === "{}");
    return {
      ...file,
      root: update(root, node, (found) => ({ ...found, [key]: isGone ? undefined : value })),
    };
  }
  if (edit === "add") return { ...file, root: insert(root, copy({ name: "New", props: random.value() })) };
  if (edit === "duplicate") return { ...file, root: insert(root, copy(node)) };
  if (node === root) return file;
  if (edit === "delete") return { ...file, root: remove() };
  if (edit === "reroot") return { ...file, root: insert(node, remove()) };
  return { ...file, root: insert(remove(), node, edit === "reorder" ? parentOf(root, node) : undefined) };
}

function parentOf(root: DataRecord, node: DataRecord): DataRecord {
  return nodesOf(root).find((parent) => childrenOf(parent).includes(node))!;
}

function update(tree: DataRecord, node: DataRecord, change: (node: DataRecord) => DataRecord): DataRecord {
  if (tree[IDENTITY] === node[IDENTITY]) return change(tree);
  const old = childrenOf(tree);
  const children = old.map((child) => update(child, node, change));
  return children.every((child, index) => child === old[index]) ? tree : { ...tree, children };
}

function copy(node: DataRecord): DataRecord {
  return { ...node, children: node.children && childrenOf(node).map(copy), [IDENTITY]: nextIdentity() };
}

function editValue(data: Data, edit: "set" | "unset" | "rename", random: Random): Data {
  if (!isList(data) && !isRecord(data)) return random.value();
  const entries = isList(data) ? data.map((item): [string, Data] => ["", item]) : entriesOf(data);
  const index = random.below(entries.length);
  const entry = entries[index];
  const anywhere = () => random.below(entries.length + 1);
  if (!entry) entries.push([random.pick(KEYS), random.value()]);
  else if (random.chance(0.3)) entry[1] = editValue(entry[1], edit, random);
  else if (edit === "unset") entries.splice(index, 1);
  else if (edit === "rename" && random.chance(0.6)) entry[0] = random.pick(KEYS);
  else if (edit === "rename") entries.splice(anywhere(), 0, ...entries.splice(index, 1));
  else if (random.chance(0.5)) entry[1] = random.value();
  else entries.splice(anywhere(), 0, [random.pick(KEYS), random.value()]);
  return isList(data) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
