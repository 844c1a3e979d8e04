import { checkSignal, checkArgument } from "../../reactive/arguments.ts";
import { className, extendsClass } from "../../properties/class-names.ts";
import { entryOf, type DataRecord } from "../../properties/data.ts";
import type { AnyProperty, Class } from "../../properties/property.ts";
import { schemaOf } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { detached } from "../../reactive/context.ts";
import { flush } from "../../reactive/queue.ts";
import { COPY_FROM, Resource } from "../../resources/resource.ts";
import { problemsIn } from "../checking.ts";
import { Dependencies, type LoadProgress } from "../dependencies.ts";
import { FileError } from "../diagnostic.ts";
import type { Catalog } from "../catalog.ts";
import { positionOf, within, type ProjectFile } from "../project-file.ts";
import { SOURCE } from "../scenes/packed-scene.ts";
import { goneTest, locate } from "./entry-files.ts";
import { indexValuesOf, readIndexValue } from "./index-values.ts";
import {
  entryClassOf,
  readRegistry,
  whyNotAnId,
  type RegistryDocument,
  type RegistryEntry,
} from "./registry-document.ts";

/** A property as an index has it: a resource is its path. */
type Indexed<Value> = Value extends Resource
  ? string
  : Value extends readonly (infer Item)[]
    ? readonly Indexed<Item>[]
    : Value;
type Values<Entry> = { readonly [Name in Exclude<keyof Entry, keyof Resource>]: Indexed<Entry[Name]> };
/** Without the entries' class, any name will do. */
type IndexedValues<Entry> = Resource extends Entry ? Readonly<Record<string, unknown>> : Values<Entry>;
type Criteria<Row> = {
  readonly [Name in keyof Row]?: Row[Name] | Resource | ((value: Row[Name]) => boolean);
};

const idsByUid = new WeakMap<RegistryDocument, Map<string | undefined, string>>();

/**
 * Resources by stable id, from a `.registry.yaml` file. Only `load` and `loadAll` read any of them.
 *
 * @example
 * const items = await project.load<Item>("data/items.registry.yaml");
 * const cheap = items.query({ rarity: "common", price: (price) => price < 20 });
 */
export class Registry<Entry extends Resource = Resource, Id extends string = string> extends Resource {
  static override name = "Registry";

  [SOURCE]: { readonly catalog: Catalog; readonly file: ProjectFile } | undefined;

  /** How many entries it has. */
  get size(): number {
    return this.#entries.size;
  }

  /** In the order of the file. */
  get ids(): Id[] {
    return [...this.#entries.keys()] as Id[];
  }

  /** Whether an entry has this id, or this uid. */
  has(id: string): id is Id {
    return this.#find(id) !== undefined;
  }

  /** The uid of an entry's file, which stays when the file is moved. */
  uidOf(id: Id): string | undefined {
    return this.#find(id)?.uid;
  }

  /** The id that has a uid. */
  idOf(uid: string): Id | undefined {
    const document = this.#document;
    if (document && !idsByUid.has(document))
      idsByUid.set(
        document,
        new Map([...document.entries.values()].reverse().map((entry) => [entry.uid, entry.id])),
      );
    return document && (idsByUid.get(document)?.get(uid) as Id | undefined);
  }

  /**
   * The ids of the entries that meet every criterion, each a value or a test of one; or that pass a test of all their
   * indexed values. An entry whose file is known to be gone is left out.
   */
  query(
    criteria: Criteria<IndexedValues<Entry>> | ((values: IndexedValues<Entry>, id: Id) => boolean),
  ): Id[] {
    checkArgument("Registry.query", "criteria", criteria, {});
    const properties = new Map<string, AnyProperty | undefined>();
    const read = (baked: DataRecord, name: string): unknown => {
      if (!properties.has(name)) properties.set(name, this.#indexedProperty(name));
      return readIndexValue(properties.get(name), entryOf(baked, name));
    };
    const tests = Object.entries(typeof criteria === "function" ? {} : criteria).map(
      ([name, wanted]: [string, unknown]) => {
        const property = this.#indexedProperty(name);
        const same =
          wanted instanceof Resource
            ? wanted.resourcePath
            : property?.kind.name === "color" && typeof wanted !== "function"
              ? property.kind.check(wanted, {})
              : wanted;
        const test =
          typeof wanted === "function"
            ? (wanted as (value: unknown) => boolean)
            : (value: unknown): boolean =>
                value === same ||
                (typeof same === "object" && JSON.stringify(value) === JSON.stringify(same));
        // An entry whose class lacks the property has no value to test.
        return (baked: DataRecord): boolean => entryOf(baked, name) !== undefined && test(read(baked, name));
      },
    );
    const passes = (entry: RegistryEntry): boolean => {
      const baked = this.#valuesOf(entry);
      if (typeof criteria !== "function") return tests.every((test) => test(baked));
      return criteria(
        new Proxy({} as IndexedValues<Entry>, {
          get: (_, name) => (typeof name === "string" ? read(baked, name) : undefined),
        }),
        entry.id as Id,
      );
    };
    const isGone = this[SOURCE] && goneTest(this[SOURCE].catalog);
    return [...this.#entries.values()]
      .filter((entry) => !isGone?.(entry) && passes(entry))
      .map(({ id }) => id as Id);
  }

  /** Loads one entry and all that it needs. If its file has moved, and the store can list files, it is found by its uid. */
  load(id: Id, options?: { readonly signal?: AbortSignal }): Promise<Entry>;
  /** The same, by the uid of the entry's file. */
  load<Uid extends string>(
    uid: Uid & (string extends Uid ? unknown : `u${string}`),
    options?: { readonly signal?: AbortSignal },
  ): Promise<Entry>;
  async load(id: string, options: { readonly signal?: AbortSignal } = {}): Promise<Entry> {
    checkArgument("Registry.load", "options", options, {});
    checkSignal("Registry.load", options);
    const { signal } = options;
    const entry = this.#find(id);
    if (!this[SOURCE]) throw new Error("This Registry has no file. Load one with project.load.");
    const { catalog, file: own } = this[SOURCE];
    if (!entry) throw new Error(whyNotAnId(catalog, own.path, id) ?? `${own.path} has no id "${id}".`);
    const refuse = (message: string): FileError =>
      new FileError(
        own.path,
        `Cannot load "${entry.id}". ${message}`,
        positionOf(within(own.top, "entries", entry.key)),
      );
    const file = await locate(catalog, entry, signal);
    if (!file || file.error) throw refuse(catalog.whyUnusable(entry.path ?? ""));
    await new Dependencies(catalog, file).fetch(signal);
    const [wanted, type] = [
      entryClassOf(catalog, readRegistry(own)) ?? Resource,
      catalog.classes.find(String(file.data.type)),
    ];
    if (!type || !extendsClass(type, wanted))
      throw refuse(
        `${file.path}: ${catalog.classes.whyNot(String(file.data.type), wanted, className(wanted))}`,
      );
    const resource = detached(() => catalog.resources.ofFile(file));
    catalog.report(problemsIn(catalog, file));
    flush();
    return resource as Entry;
  }

  /** Loads every entry, or those of `ids`. `onProgress` counts entries. */
  async loadAll(
    options: {
      readonly ids?: readonly Id[];
      readonly signal?: AbortSignal;
      readonly onProgress?: (progress: LoadProgress) => void;
    } = {},
  ): Promise<Map<Id, Entry>> {
    checkArgument("Registry.loadAll", "options", options, { ids: ["a string"], onProgress: "a function" });
    checkSignal("Registry.loadAll", options);
    const { ids = this.ids, signal, onProgress } = options;
    let loaded = 0;
    onProgress?.({ loaded, total: ids.length });
    const loadOne = async (id: Id): Promise<[Id, Entry]> => {
      const entry = await this.load(id, { signal });
      onProgress?.({ loaded: ++loaded, total: ids.length });
      return [id, entry];
    };
    return new Map(await Promise.all(ids.map(loadOne)));
  }

  override [COPY_FROM](original: this): void {
    this[SOURCE] = original[SOURCE];
  }

  get #document(): RegistryDocument | undefined {
    void this[SOURCE]?.catalog.dataEdits.value;
    return this[SOURCE] && readRegistry(this[SOURCE].file);
  }

  get #entries(): RegistryDocument["entries"] {
    return this.#document?.entries ?? new Map();
  }

  /** An id wins over a uid that is spelled the same. */
  #find(idOrUid: string): RegistryEntry | undefined {
    const entries = this.#entries;
    return (
      entries.get(idOrUid) ??
      (typeof idOrUid === "string" ? entries.get(this.idOf(idOrUid) as string) : undefined)
    );
  }

  #indexedProperty(name: string): AnyProperty | undefined {
    const document = this.#document;
    if (!document || !this[SOURCE]) return undefined;
    if (!document.index.includes(name))
      throw new Error(
        `${this.resourcePath} has no index of "${name}".${didYouMean(name, document.index) || ' Add it to `index` there, and run "toolmode index".'}`,
      );
    const { catalog } = this[SOURCE];
    const base = entryClassOf(catalog, document);
    const types = base
      ? [base, ...catalog.classes.namesOf(base).map((each) => catalog.classes.find(each) as Class)]
      : [];
    return types.map((type) => schemaOf(type).find(name)).find(Boolean)?.property;
  }

  /** What is baked, unless the editor has changed the entry's file since. */
  #valuesOf({ id, path = "", values }: RegistryEntry): DataRecord {
    const { catalog, file: own } = this[SOURCE] as NonNullable<this[typeof SOURCE]>;
    const { index } = readRegistry(own);
    const file = catalog.files.get(path);
    if (file?.source && !file.error && file.data !== file.source.data)
      return indexValuesOf(
        detached(() => catalog.resources.ofFile(file)),
        index,
      );
    if (!values && index.length > 0)
      throw new Error(`${own.path} has no index yet for "${id}". Run "toolmode index".`);
    return values ?? {};
  }
}
