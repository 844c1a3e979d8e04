import {
  entryOf,
  IDENTITY,
  isList,
  isRecord,
  keyText,
  type Data,
  type DataRecord,
} from "../../properties/data.ts";
import { InvalidValue, type AnyProperty, type Class } from "../../properties/property.ts";
import { PropertyHost } from "../../properties/property-host.ts";
import { schemaOf } from "../../properties/schema.ts";
import type { ClassTable } from "../class-table.ts";
import { normalizePath, type FileKind } from "../paths.ts";
import { RESOURCE_KEYS } from "../values/resource-spelling.ts";
import { libraryOf } from "./library-paths.ts";
import type { Scope } from "./library-settings.ts";

// A library's file is written as in a project of its own. As it is read, its paths and class names get the library's
// name, so that they mean the same wherever they go from there: to a build, the clipboard or a copy in the project.

type Change = (data: Data, key: string) => Data;

/** The property that a value is for. Without one: `true` if it surely holds resources, and `undefined` if it may. */
type Holder = AnyProperty | true | undefined;

function mapValues(data: Data, change: Change): Data {
  if (isList(data)) return data.map((item) => change(item, ""));
  if (!isRecord(data)) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key,
      key === IDENTITY || value === undefined ? value : change(value, key),
    ]),
  );
}

function mapFields(data: Data, changes: Readonly<Record<string, Change>>): Data {
  return mapValues(data, (value, key) =>
    Object.hasOwn(changes, key) ? (changes[key] as Change)(value, key) : value,
  );
}

class Qualifier {
  readonly #classes: ClassTable;
  readonly #scope: Scope;
  readonly #isFile: (path: string) => boolean;
  /** An alias gives the same record twice, which must stay one resource. */
  readonly #resources = new Map<Data, Data>();
  readonly #holdersByName = new Map<string, Holder | false>();

  constructor(classes: ClassTable, scope: Scope, isFile: (path: string) => boolean) {
    this.#classes = classes;
    this.#scope = scope;
    this.#isFile = isFile;
  }

  scene(data: Data): Data {
    const connection: Change = (each) => mapFields(each, { value: (value) => this.#value(value, undefined) });
    return mapFields(data, { root: this.#node, connections: (list) => mapValues(list, connection) });
  }

  registry(data: Data): Data {
    const entry: Change = (each) =>
      isRecord(each)
        ? mapFields(each, {
            path: this.#path,
            values: (values) => this.#props(values, entryOf(data, "type")),
          })
        : this.#path(each);
    return mapFields(data, {
      type: this.#className,
      folder: (folder) => (/^\.\/?$/.test(String(folder)) ? `${this.#scope.library}:` : this.#path(folder)),
      excluded: (paths) => (isList(paths) ? paths.map(this.#path) : this.#path(paths)),
      entries: (entries) => mapValues(entries, entry),
    });
  }

  resource(data: DataRecord, target?: Class | string): Data {
    // Without a type it has the class that its property asks for, and a name there means the library's class.
    const typed = typeof target === "string" && data.type === undefined ? { type: target, ...data } : data;
    const qualified =
      this.#resources.get(data) ??
      mapFields(typed, { type: this.#className, props: (props) => this.#props(props, typed.type ?? target) });
    this.#resources.set(data, qualified);
    return qualified;
  }

  readonly #node = (data: Data): Data =>
    mapFields(data, {
      type: this.#className,
      scene: this.#path,
      props: (props) => this.#props(props, entryOf(data, "type")),
      overrides: (overrides) => mapValues(overrides, (props) => this.#props(props, undefined)),
      children: (children) => mapValues(children, this.#node),
    });

  readonly #className = (data: Data): Data =>
    typeof data === "string" ? this.#classes.qualify(data, this.#scope) : data;

  readonly #path = (data: Data): Data => {
    try {
      const path = typeof data === "string" ? normalizePath(data) : undefined;
      return path === undefined || libraryOf(path) ? data : `${this.#scope.library}:${path}`;
    } catch (error) {
      // It is reported when it is used.
      if (error instanceof InvalidValue) return data;
      throw error;
    }
  };

  #props(props: Data, given: Data | Class | undefined): Data {
    const type =
      typeof given === "function" ? given : this.#classes.find(String(this.#className(given ?? null)));
    return mapValues(props, (value, key) => {
      const property = type && schemaOf(type).find(keyText(key))?.property;
      const holder = property ?? this.#holderNamed(keyText(key));
      return holder === false ? value : this.#value(value, holder);
    });
  }

  /** The class of a node in another scene is not known yet, so all classes that have such a property are asked. */
  #holderNamed(name: string): Holder | false {
    if (!this.#holdersByName.has(name)) {
      const answers = new Set(
        this.#classes.namesOf(PropertyHost as unknown as Class).flatMap((each) => {
          const kind = schemaOf(this.#classes.find(each) as Class).find(name)?.property.kind;
          return kind ? [!!kind.holdsResources] : [];
        }),
      );
      this.#holdersByName.set(name, answers.size === 1 ? answers.has(true) : undefined);
    }
    return this.#holdersByName.get(name);
  }

  #value(data: Data, holder: Holder): Data {
    const kind = typeof holder === "object" ? holder.kind : undefined;
    if (kind && !kind.holdsResources) return data;
    if (typeof data === "string") {
      const path = this.#classes.canLoad(data.trim()) ? this.#path(data) : data;
      return path !== data && (holder !== undefined || this.#isFile(path as string)) ? path : data;
    }
    const isResource =
      isRecord(data) &&
      (kind?.target !== undefined ||
        (!kind?.item &&
          ("type" in data || "props" in data) &&
          Object.keys(data).every((key) => key === IDENTITY || RESOURCE_KEYS.includes(key))));
    if (isResource) return this.resource(data, kind?.target);
    // A map may be written as a list of pairs.
    if (kind?.key && isList(data))
      return data.map((pair) =>
        isList(pair) ? pair.map((part, i) => this.#value(part, i === 0 ? kind.key : kind.item)) : pair,
      );
    return mapValues(data, (inner) => this.#value(inner, kind?.item ?? (holder && true)));
  }
}

/** A library's document as the project must read it. `exists` settles whether a text of unknown kind is a path. */
export async function qualifyDocument(
  data: DataRecord,
  type: FileKind,
  classes: ClassTable,
  scope: Scope,
  exists: (path: string) => Promise<boolean>,
): Promise<DataRecord> {
  function qualify(isFile: (path: string) => boolean): DataRecord {
    const qualifier = new Qualifier(classes, scope, isFile);
    return qualifier[type === "scene" || type === "registry" ? type : "resource"](data) as DataRecord;
  }
  const doubtful = new Set<string>();
  const qualified = qualify((path) => !!doubtful.add(path));
  const absent = new Set<string>();
  await Promise.all([...doubtful].map(async (path) => (await exists(path)) || absent.add(path)));
  return absent.size === 0 ? qualified : qualify((path) => !absent.has(path));
}
