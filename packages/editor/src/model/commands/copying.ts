import { IDENTITY, planAt, type Data, type DataRecord } from "#core/inner/index.js";
import { ROOT_KEY, type NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { copyNodes, type Clipping } from "./clipping.ts";
import { definitionsIn, idsDefinedIn, withDefinitions } from "./embedded-resources.ts";
import { noteFormerPaths } from "./former-paths.ts";
import { keepingReferences } from "./keeping-references.ts";
import { newId, renewed } from "./new-records.ts";
import { Rewiring } from "./rewiring.ts";
import { insert, takeOut, type Destination } from "./structure.ts";
import { forEachRecord } from "./writing.ts";

export function cutNodes(transaction: Transaction, scene: OpenScene, keys: readonly NodeKey[]): Clipping {
  const clipping = { ...copyNodes(scene, keys), isCut: true };
  const lost = keepingReferences(transaction, scene, () =>
    takeOut(transaction, scene, scene.topmost(keys), "cut"),
  );
  transaction.report(lost, (list) => `The cut took ${list} along. A paste in this scene puts that back.`);
  return clipping;
}

/** Whether the nodes were cut from this scene, and have not come back by a paste or an undo. */
function isMove(scene: OpenScene, { isCut, document, records }: Clipping): boolean {
  if (!isCut || document !== scene.document) return false;
  const marks = new Set<Data | undefined>();
  let isBack = false;
  forEachRecord(scene.file.data.root, [], (record) => marks.add(record[IDENTITY]).add(record.id));
  marks.delete(undefined);
  for (const top of records)
    forEachRecord(top, [], (record) => (isBack ||= marks.has(record[IDENTITY]) || marks.has(record.id)));
  return !isBack;
}

/** The clipping's records, able to stand in `scene`. What they shared with the rest of that file they still share. */
export function recordsFor(
  scene: OpenScene,
  { records, definitions, document }: Clipping,
  moves: boolean,
): DataRecord[] {
  if (definitions.size === 0) return [...records];
  const copied = moves ? new Set() : idsDefinedIn(records);
  const shared =
    document === scene.document ? [...definitionsIn(scene.file).keys()].filter((id) => !copied.has(id)) : [];
  const placed = new Map(shared.map((id) => [id, id]));
  return records.map((record) =>
    withDefinitions(record, definitions, placed, (id) => (moves ? id : newId())),
  );
}

function place(
  transaction: Transaction,
  scene: OpenScene,
  clipping: Clipping,
  destinationOf: (index: number) => Destination,
): NodeKey[] {
  return transaction.batch(() => {
    const moves = isMove(scene, clipping);
    const copies = new Map<number | undefined, number>();
    const records = recordsFor(scene, clipping, moves).map((record) =>
      moves ? record : renewed(record, copies),
    );
    if (moves)
      for (const top of records)
        forEachRecord(top, [], (record) =>
          copies.set(record[IDENTITY] as number, record[IDENTITY] as number),
        );
    let keys: NodeKey[] = [];
    keepingReferences(transaction, scene, () => {
      keys = records.flatMap((record, i) => insert(transaction, scene, [record], destinationOf(i)));
      if (moves) noteFormerPaths(transaction, scene, clipping.formerPaths);
    });
    const rewiring = new Rewiring(transaction, scene, clipping, copies);
    rewiring.held();
    if (moves) rewiring.incoming();
    rewiring.paths(moves);
    const carried = clipping.entries.filter(({ owner }) => moves || owner === "inside");
    for (const entry of carried) rewiring.entry(entry, moves);

    const left = clipping.entries.filter((entry) => !carried.includes(entry));
    const labelsOf = (entries: typeof left): string[] =>
      entries.flatMap(({ links }) => links[0]?.label ?? []);
    if (clipping.isCut && clipping.document !== scene.document)
      rewiring.lost.push(...labelsOf(left), ...clipping.incoming.map(({ label }) => label));
    else
      transaction.report(
        labelsOf(left.filter(({ owner }) => owner === "outside")),
        (list) => `Only the original has ${list}, since a connection is copied with its sender.`,
      );
    transaction.report(
      rewiring.lost,
      (list) => `Could not keep ${list}: the other end is not in this scene.`,
      true,
    );
    return keys;
  });
}

/** Adds the nodes of a clipping, with each reference that can be kept. The others are reported. */
export function pasteNodes(
  transaction: Transaction,
  scene: OpenScene,
  clipping: Clipping,
  destination: Destination,
): NodeKey[] {
  return place(transaction, scene, clipping, () => destination);
}

/** Puts a copy of each node right after it. */
export function duplicateNodes(
  transaction: Transaction,
  scene: OpenScene,
  given: readonly NodeKey[],
): NodeKey[] {
  if (given.includes(ROOT_KEY))
    throw new EditError("The root of a scene cannot be duplicated. Copy it, and paste it under a node.");
  const keys = scene.topmost(given);
  return place(transaction, scene, copyNodes(scene, keys), (i) => {
    const route = scene.route(keys[i] as NodeKey);
    const parent = route.slice(0, -1);
    const next = (route.at(-1) ?? 0) + 1;
    return {
      parent: scene.keyAt(parent),
      before: next < planAt(scene.root, parent).children.length ? scene.keyAt([...parent, next]) : undefined,
    };
  });
}
