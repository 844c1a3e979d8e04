import { computed, ref, untracked } from "#core/index.js";
import { SCHEMA } from "#core/inner/index.js";
import type { OpenDocument } from "../model/open-document.ts";
import { bakeRegistry } from "../model/registry/baking.ts";
import { filesBehind } from "../model/registry/cell-entry.ts";
import { matches } from "../model/registry/filter-matching.ts";
import { FilterError, parseFilter, type Filter } from "../model/registry/filter-parser.ts";
import { Sheet, type Column } from "../model/registry/sheet.ts";
import type { Workspace } from "../model/workspace.ts";

/** A cell. Column 0 has the ids, and the properties follow. */
export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** How the user has a registry in view: its order, its filter and what is selected. */
export class Table {
  readonly sheet: Sheet;
  readonly filter = ref("");
  /** By a property's name, or by id for "". */
  readonly order = ref<{ readonly name: string; readonly direction: 1 | -1 } | undefined>(undefined);
  /** The share of its entries that has been fetched. */
  readonly progress = ref(0);
  /** The current cell, and the far corner of the selection. */
  readonly #selection = ref({ current: { row: 0, column: 0 }, corner: { row: 0, column: 0 } });
  readonly #document: OpenDocument;
  readonly #columns = computed(() => (void this.progress.value, this.sheet.columns));
  /** Changes only when an entry comes or goes, so that a row stays where it is while its cells are edited. */
  readonly #idList = computed(() => JSON.stringify([...this.sheet.document.entries.keys()]));
  readonly #parsedFilter = computed((): Filter | FilterError | undefined => {
    const text = this.filter.value.trim();
    if (text === "") return undefined;
    void this.progress.value;
    try {
      // Untracked, so that a row which an edit makes unfit for the filter does not vanish under the user's hands.
      return untracked(() => parseFilter(text, this.columns));
    } catch (error) {
      if (error instanceof FilterError) return error;
      throw error;
    }
  });
  readonly #ids = computed(() => {
    const ids = JSON.parse(this.#idList.value) as string[];
    const [filter, order] = [this.#parsedFilter.value, this.order.value];
    if (order) void this.progress.value;
    const isShown = (id: string): boolean =>
      !filter ||
      filter instanceof FilterError ||
      matches(filter, { id, columns: this.columns, textOf: (name) => this.sheet.textOf(id, name) });
    return untracked(() => this.#sorted(ids.filter(isShown), order));
  });

  constructor(workspace: Workspace, document: OpenDocument) {
    this.#document = document;
    this.sheet = new Sheet(workspace, () => document.file);
  }

  get ids(): readonly string[] {
    return this.#ids.value;
  }

  /** What is wrong with the filter. Every row is shown until it is mended. */
  get filterProblem(): string | undefined {
    const filter = this.#parsedFilter.value;
    return filter instanceof FilterError ? filter.message : undefined;
  }

  get columns(): readonly Column[] {
    return this.#columns.value;
  }

  get current(): CellPlace {
    return this.#clamped(this.#selection.value.current);
  }

  get corner(): CellPlace {
    return this.#clamped(this.#selection.value.corner);
  }

  /** The first and the last cell of the selection. */
  get range(): [CellPlace, CellPlace] {
    const { current, corner } = this;
    const end = (choose: typeof Math.min): CellPlace => ({
      row: choose(current.row, corner.row),
      column: choose(current.column, corner.column),
    });
    return [end(Math.min), end(Math.max)];
  }

  get selectedIds(): string[] {
    return this.ids.slice(this.range[0].row, this.range[1].row + 1);
  }

  select(current: CellPlace, corner = current): void {
    this.#selection.value = { current: this.#clamped(current), corner: this.#clamped(corner) };
  }

  /** Brings rows into view, past the filter, and selects them. */
  reveal(ids: readonly string[]): void {
    this.filter.value = "";
    const [first = 0, last = first] = [ids[0], this.order.value ? ids[0] : ids.at(-1)].map((id) =>
      this.ids.indexOf(id ?? ""),
    );
    this.select({ row: first, column: 0 }, { row: last, column: 0 });
  }

  /** Gives the keyboard to the cells. The grid that shows the table sets this. */
  focus: () => void = () => {};

  /** Whether the registry, or the file of one of its entries, is this one. */
  holds(document: OpenDocument): boolean {
    return document === this.#document || this.#paths.value.has(document.path);
  }

  readonly #paths = computed(
    () => new Set([...this.sheet.document.entries.values()].map(({ path }) => path)),
  );

  /** Fetches the entries, and follows the folder and files that have moved. */
  async refresh(): Promise<void> {
    await bakeRegistry(
      this.sheet.workspace,
      this.#document.path,
      (share) => (this.progress.value = Math.max(this.progress.value, share)),
    );
    const { workspace, columns } = this.sheet;
    await workspace.files.fetch(columns.flatMap(({ property }) => filesBehind(workspace, property)));
    this.progress.value = 1;
  }

  #clamped({ row, column }: CellPlace): CellPlace {
    return {
      row: Math.max(0, Math.min(row, this.ids.length - 1)),
      column: Math.max(0, Math.min(column, this.columns.length)),
    };
  }

  #sorted(ids: string[], order: Table["order"]["value"]): string[] {
    if (!order) return ids;
    const keyOf = (id: string): number | string => {
      const resource = this.sheet.resourceOf(id);
      const value: unknown = order.name === "" ? id : resource && Reflect.get(resource, order.name);
      const rank =
        resource?.[SCHEMA].byName.get(order.name)?.property.kind.choices?.indexOf(value as string) ?? -1;
      return rank >= 0
        ? rank
        : typeof value === "number" || typeof value === "string"
          ? value
          : this.sheet.textOf(id, order.name);
    };
    const compare = (a: number | string, b: number | string): number =>
      typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b));
    return ids
      .map((id) => ({ id, key: keyOf(id) }))
      .sort((a, b) => order.direction * compare(a.key, b.key))
      .map(({ id }) => id);
  }
}
