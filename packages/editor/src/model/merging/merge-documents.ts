import {
  describeValue,
  equalData,
  IDENTITY,
  keyText,
  type Data,
  type DataPath,
  type DataRecord,
} from "#core/inner/index.js";
import { withValue } from "../commands/writing.ts";
import {
  mapVersions,
  mergeOrder,
  mergeRecords,
  type Settle,
  type Side,
  type Versions,
} from "./merge-values.ts";
import { isWhole, tableOf, type NodeTable, type Row } from "./node-table.ts";

/** Something that the editor and the disk have changed in different ways. */
export interface Clash {
  /** The same in each merge of these versions. */
  readonly id: string;
  /** As in `Title.text`. */
  readonly label: string;
  readonly mine: string;
  readonly theirs: string;
}

export type Choose = (clash: Clash) => Side;

const OTHER = { mine: "theirs", theirs: "mine" } as const;

const shown = (value: Data | undefined): string => (value === undefined ? "not set" : describeValue(value));

function settling(choose: Choose, identity?: number, name?: string): Settle {
  return (path: DataPath, { mine, theirs }) => {
    const steps = path
      .filter((step) => step !== "props" && step !== "overrides")
      .map((step) => keyText(String(step)));
    return choose({
      id: JSON.stringify([identity, path]),
      label: [name, ...steps].filter(Boolean).join("."),
      mine: shown(mine),
      theirs: shown(theirs),
    });
  };
}

/** Merges three versions of a scene's tree, whose nodes have been matched. */
class TreeMerge {
  readonly #tables: Versions<NodeTable>;
  readonly #choose: Choose;
  /** The nodes of the result, by their parents. */
  readonly #children = new Map<number | undefined, Set<number>>();
  #unplaced = 0;

  constructor(tables: Versions<NodeTable>, choose: Choose) {
    this.#tables = tables;
    this.#choose = choose;
  }

  /** Nothing, if the two sides' moves together would put a node under itself. */
  run(): DataRecord | undefined {
    const { mine, theirs } = this.#tables;
    const gone = new Set([...this.#deletedBy("mine"), ...this.#deletedBy("theirs")]);
    for (const identity of new Set([...theirs.keys(), ...mine.keys()])) {
      if (gone.has(identity)) continue;
      const parent = this.#parentOf(identity, gone);
      this.#children.set(parent, (this.#children.get(parent) ?? new Set<number>()).add(identity));
      this.#unplaced++;
    }
    const [root] = this.#children.get(undefined) ?? new Set<number>();
    const merged = root === undefined ? undefined : this.#build(root);
    return this.#unplaced === 0 ? merged : undefined;
  }

  #rowsOf(identity: number | undefined): Versions<Row | undefined> {
    return mapVersions(this.#tables, (table) => table.get(identity ?? 0));
  }

  #nameOf(identity: number | undefined): string {
    const { mine, theirs, base } = this.#rowsOf(identity);
    const { name, type } = (mine ?? theirs ?? base)?.own ?? {};
    return String(name ?? type ?? "Node");
  }

  /** The nodes that go because one side deleted them. A branch that the other side has changed is a clash. */
  #deletedBy(side: Side): number[] {
    const { base, [side]: own, [OTHER[side]]: other = base } = this.#tables;
    const isDeleted = (identity: number | undefined): boolean =>
      identity !== undefined && base.has(identity) && !own.has(identity);
    // A node that the deleting side still has was moved out of the branch, or into it by the other side.
    const branchAt = (identity: number): number[] => [
      identity,
      ...(other.get(identity)?.children ?? []).filter((child) => !own.has(child)).flatMap(branchAt),
    ];
    const isChanged = (identity: number): boolean => {
      const [before, now] = [base.get(identity), other.get(identity) as Row];
      return (
        !before ||
        before.parent !== now.parent ||
        !equalData(before.own, now.own) ||
        now.children.some((child) => !before.children.includes(child))
      );
    };
    return [...other].flatMap(([identity, { parent }]) => {
      if (!isDeleted(identity) || isDeleted(parent)) return [];
      const branch = branchAt(identity);
      const clash = {
        id: `${identity} deleted`,
        label: this.#nameOf(identity),
        mine: "changed",
        theirs: "changed",
        [side]: "deleted",
      };
      return !branch.some(isChanged) || this.#choose(clash) === side ? branch : [];
    });
  }

  #parentOf(identity: number, gone: ReadonlySet<number>): number | undefined {
    const rows = this.#rowsOf(identity);
    const { base, mine, theirs } = mapVersions(rows, (row) => row?.parent);
    if (!rows.mine || (mine !== undefined && gone.has(mine))) return theirs ?? mine;
    if (!rows.theirs || (theirs !== undefined && gone.has(theirs))) return mine;
    if (mine === base || mine === theirs) return theirs;
    if (theirs === base) return mine;
    const clash = {
      id: `${identity} moved`,
      label: this.#nameOf(identity),
      mine: `under ${this.#nameOf(mine)}`,
      theirs: `under ${this.#nameOf(theirs)}`,
    };
    return this.#choose(clash) === "mine" ? mine : theirs;
  }

  #build(identity: number): DataRecord {
    this.#unplaced--;
    const rows = this.#rowsOf(identity);
    const name = this.#nameOf(identity);
    const orders = mapVersions(rows, (row) => row?.children ?? []);
    const inOrder = (side: Side): string => orders[side].map((child) => this.#nameOf(child)).join(", ");
    const settleOrder = (): Side =>
      this.#choose({
        id: `${identity} order`,
        label: `The order under ${name}`,
        mine: inOrder("mine"),
        theirs: inOrder("theirs"),
      });
    const children = mergeOrder(this.#children.get(identity) ?? new Set<number>(), orders, settleOrder).map(
      (child) => this.#build(child),
    );
    const own =
      rows.mine && rows.theirs
        ? mergeRecords(
            mapVersions(rows, (row) => row?.own ?? {}),
            settling(this.#choose, identity, name),
          )
        : (rows.mine ?? rows.theirs)?.own;
    // A record that is as one side has it stays that object, so the preview and the writer pass over it.
    const same = [rows.mine, rows.theirs].find(
      (row) =>
        row &&
        equalData(row.own, own) &&
        row.children.length === children.length &&
        children.every((child, i) => child === (row.record.children as Data[])[i]),
    );
    return (
      same?.record ?? { ...own, [IDENTITY]: identity, children: children.length > 0 ? children : undefined }
    );
  }
}

/** Merges by node and by property. Gives nothing if the versions can only be chosen between as wholes. */
export function mergeDocuments(versions: Versions<DataRecord>, choose: Choose): DataRecord | undefined {
  const tables = mapVersions(versions, tableOf);
  if (!Object.values(tables).every(isWhole)) return undefined;
  if (tables.mine.size === 0) return mergeRecords(versions, settling(choose));
  const rest = mergeRecords(
    mapVersions(versions, (data) => ({ ...data, root: null })),
    settling(choose),
  );
  const root = new TreeMerge(tables, choose).run();
  return root && (withValue(rest, ["root"], root) as DataRecord);
}
