import { IDENTITY, isList, isRecord, type DataRecord } from "#core/inner/index.js";

/** One node of a scene's document. Nodes are known by their identities. */
export interface Row {
  readonly record: DataRecord;
  /** The record without its children. */
  readonly own: DataRecord;
  readonly parent: number | undefined;
  readonly children: readonly number[];
}

/** Parents come before their children. */
export type NodeTable = ReadonlyMap<number, Row>;

export const identityOf = (record: DataRecord): number => record[IDENTITY] as number;

export function childrenOf({ children }: DataRecord): DataRecord[] {
  return isList(children) ? children.filter(isRecord) : [];
}

export function tableOf({ root }: DataRecord): NodeTable {
  const table = new Map<number, Row>();
  function add(record: DataRecord, parent: number | undefined): void {
    const children = childrenOf(record);
    table.set(identityOf(record), {
      record,
      own: { ...record, children: undefined },
      parent,
      children: children.map(identityOf),
    });
    for (const child of children) add(child, identityOf(record));
  }
  if (isRecord(root)) add(root, undefined);
  return table;
}

/** Whether the table holds all of the nodes' `children`, which it does not if someone wrote other things there. */
export function isWhole(table: NodeTable): boolean {
  return [...table.values()].every(({ record, children }) =>
    isList(record.children) ? record.children.length === children.length : (record.children ?? null) === null,
  );
}
