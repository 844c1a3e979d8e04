import {
  equalData,
  IDENTITY,
  isList,
  isRecord,
  type Data,
  type DataRecord,
  type SourceFile,
} from "#core/inner/index.js";
import { identityOf, tableOf, type NodeTable, type Row } from "./node-table.ts";

// A file that is read again has new identities. Giving its nodes those that the editor knows them by is what lets
// a merge compare them, and keeps the selection and the undo history.

/** The known identity of each node of `theirs` that has one. */
function matchNodes(theirs: NodeTable, known: NodeTable): Map<number, number> {
  const matches = new Map<number, number>();
  const taken = new Set<number>();
  /** Pairs up the nodes that are alone, on both sides, in having some mark. */
  function pairBy(
    candidates: Iterable<number>,
    others: Iterable<number>,
    markOf: (row: Row) => Data | undefined,
  ): void {
    const index = (identities: number[], table: NodeTable): Map<Data | undefined, number | undefined> => {
      const byMark = new Map<Data | undefined, number | undefined>();
      for (const identity of identities) {
        const mark = markOf(table.get(identity) as Row);
        byMark.set(mark, byMark.has(mark) || mark === undefined ? undefined : identity);
      }
      return byMark;
    };
    const free = index(
      [...others].filter((identity) => !taken.has(identity)),
      known,
    );
    for (const [mark, identity] of index(
      [...candidates].filter((each) => !matches.has(each)),
      theirs,
    )) {
      const match = free.get(mark);
      const ids = [theirs.get(identity ?? 0)?.own.id, known.get(match ?? 0)?.own.id];
      if (
        identity === undefined ||
        match === undefined ||
        (ids.every((id) => id !== undefined) && ids[0] !== ids[1])
      )
        continue;
      matches.set(identity, match);
      taken.add(match);
    }
  }
  const amongSiblings = (markOf: (row: Row) => Data | undefined): void => {
    for (const [identity, { children }] of theirs)
      if (children.length > 0)
        pairBy(children, known.get(matches.get(identity) ?? 0)?.children ?? [], markOf);
  };
  const nameOf = ({ own }: Row): string =>
    JSON.stringify([own.name ?? own.type ?? own.scene, own.slot, own.parent]);
  const contentOf = ({ own }: Row): string =>
    JSON.stringify({ ...own, [IDENTITY]: undefined, name: undefined, formerly: undefined });

  const [[theirRoot], [knownRoot]] = [theirs.keys(), known.keys()];
  if (theirRoot !== undefined && knownRoot !== undefined)
    taken.add(matches.set(theirRoot, knownRoot).get(theirRoot) as number);
  pairBy(theirs.keys(), known.keys(), ({ own }) => own.id);
  amongSiblings(nameOf);
  // What is left has been moved, renamed, or has a name that its siblings have too.
  pairBy(theirs.keys(), known.keys(), (row) => nameOf(row) + String(row.own.type ?? row.own.scene));
  for (const markOf of [nameOf, contentOf, nameOf]) amongSiblings(markOf);
  for (const [identity, { children }] of theirs) {
    const others = known.get(matches.get(identity) ?? 0)?.children.filter((each) => !taken.has(each)) ?? [];
    for (const child of children.filter((each) => !matches.has(each)))
      pairBy(
        [child],
        others
          .filter(
            (other) =>
              !taken.has(other) && nameOf(known.get(other) as Row) === nameOf(theirs.get(child) as Row),
          )
          .slice(0, 1),
        nameOf,
      );
  }
  return matches;
}

/** A document with other identities. Where a branch or a value equals one in `models`, it is that very object. */
function withIdentities(
  data: DataRecord,
  identities: ReadonlyMap<number, number>,
  models: NodeTable,
): DataRecord {
  function visit(record: Data): Data {
    if (!isRecord(record)) return record;
    const identity = identities.get(identityOf(record)) ?? identityOf(record);
    const model = models.get(identity)?.record;
    const children = isList(record.children) ? record.children.map(visit) : record.children;
    const copy: Record<string, Data | undefined> = {
      ...record,
      [IDENTITY]: identity,
      ...(children !== undefined && { children }),
    };
    if (!model) return copy;
    for (const key of Object.keys(copy))
      if (key !== "children" && equalData(copy[key], model[key])) copy[key] = model[key];
    const hasSameChildren =
      !isList(children) ||
      (isList(model.children) && children.every((child, i) => child === (model.children as Data[])[i]));
    return hasSameChildren && equalData(copy, model) ? model : copy;
  }
  return isRecord(data.root) ? { ...data, root: visit(data.root) } : data;
}

/** A new reading of a file, whose nodes have the identities of their matches in `base` or else in `mine`. */
export function matched(
  source: SourceFile,
  theirs: DataRecord,
  base: DataRecord,
  mine: DataRecord,
): SourceFile & { readonly data: DataRecord } {
  const [read, saved] = [tableOf(theirs), tableOf(base)];
  const known = new Map(saved);
  // Both sides may have added the same node.
  for (const [identity, row] of tableOf(mine))
    if (!saved.has(identity) && row.own.id !== undefined) known.set(identity, row);
  const forth = matchNodes(read, known);
  const back = new Map([...forth].map(([from, to]) => [to, from]));
  const asRead = (identity: number | undefined): number | undefined => back.get(identity ?? 0) ?? identity;
  return {
    data: withIdentities(theirs, forth, saved),
    locate: (path, identity) => source.locate(path, asRead(identity)),
    commentInPlaceOf: (path, identity) => source.commentInPlaceOf(path, asRead(identity)),
    settle: (path, identity, holder) => !!source.settle?.(path, asRead(identity), holder),
    write: (data) => source.write(withIdentities(data, back, read)),
  };
}
