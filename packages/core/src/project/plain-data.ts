import { checkArgument } from "../reactive/arguments.ts";
import { className, extendsClass } from "../properties/class-names.ts";
import { encodeKey, entriesOf, entryOf, isList, isRecord, keyText, type Data } from "../properties/data.ts";
import { construct } from "../properties/property-host.ts";
import {
  describeValue,
  expected,
  InvalidValue,
  type AnyProperty,
  type Class,
  type Kind,
} from "../properties/property.ts";
import { referencesIn } from "../properties/references.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import { assignValues } from "../properties/values.ts";
import { untracked } from "../reactive/context.ts";
import { COPY_FROM, Resource } from "../resources/resource.ts";
import { isHostClass } from "./class-table.ts";
import { CATALOG, BareProject } from "./project.ts";
import { whyNotStored } from "./values/authored.ts";

/** What JSON can hold. */
export type PlainData = null | boolean | number | string | PlainData[] | { [key: string]: PlainData };

export interface FromDataOptions {
  /** Gives the textures and scenes that the data names by path. They must have been loaded. */
  readonly project?: BareProject;
  /** The subclasses that the data may name with `$type`. The project's classes count too. */
  readonly classes?: Readonly<Record<string, unknown>>;
}

function toPlain(data: Data): PlainData {
  if (isList(data)) return data.map(toPlain);
  return isRecord(data)
    ? Object.fromEntries(entriesOf(data).map(([key, value]) => [keyText(key), toPlain(value)]))
    : data;
}

function fromPlain(value: unknown): Data {
  if (Array.isArray(value)) return value.map(fromPlain);
  if (typeof value !== "object" || value === null || value instanceof Resource)
    return (value ?? null) as Data;
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(
    entries
      .filter(([, inner]) => inner !== undefined)
      .map(([key, inner]) => [encodeKey(fromPlain(key)), fromPlain(inner)]),
  );
}

/** As in a file, except that a map whose keys an object would put in another order is a list of pairs. */
function spell(
  property: AnyProperty,
  value: unknown,
  nested: (resource: Resource, kind: Kind) => PlainData,
): PlainData {
  const { kind } = property;
  if (kind.custom) return spell(kind.custom.spelling, kind.custom.toSpelling(value), nested);
  if (value instanceof Resource) return nested(value, kind);
  if (kind.fields)
    return Object.fromEntries(
      [...kind.fields].map(([name, field]) => [
        name,
        spell(field, Reflect.get(value as object, name), nested),
      ]),
    );
  if (kind.name === "array")
    return (value as unknown[]).map((item) => spell(kind.item as AnyProperty, item, nested));
  if (!(value instanceof Map)) return toPlain(kind.write(value, { reference: () => null }));
  const pairs = [...value].map(([key, item]) => [
    spell(kind.key as AnyProperty, key, nested),
    spell(kind.item as AnyProperty, item, nested),
  ]);
  return pairs.every(([key]) => typeof key === "string" && !/^\d+$/.test(key))
    ? Object.fromEntries(pairs)
    : pairs;
}

/**
 * A resource's stored properties as plain data, with the resources inside it written out.
 * A texture or a scene is its path. `$type` names a subclass, and `$id` with `$ref` keeps sharing and cycles.
 */
export function toData(resource: Resource): { [key: string]: PlainData } {
  checkArgument("toData", "resource", resource, Resource);
  const records = new Map<Resource, { [key: string]: PlainData }>();
  let ids = 0;
  function nested(inner: Resource, kind?: Kind): PlainData {
    if (inner[COPY_FROM] && inner.resourcePath !== null && kind) return inner.resourcePath;
    const known = records.get(inner);
    if (known) return { $ref: (known.$id ??= ++ids) };
    const type = className(inner.constructor as Class);
    const record: { [key: string]: PlainData } =
      kind?.target && className(kind.target) !== type ? { $type: type } : {};
    records.set(inner, record);
    for (const { name, property } of inner[SCHEMA].valueSlots)
      if (property.isStored) record[name] = spell(property, Reflect.get(inner, name), nested);
    return record;
  }
  return nested(resource) as { [key: string]: PlainData };
}

/** Reads data into resources. Nothing is assigned until all of it has been found valid. */
class DataReader {
  readonly assignments: [Resource, Map<Slot, unknown>][] = [];
  readonly #options: FromDataOptions;
  readonly #byId = new Map<Data | undefined, Resource>();

  constructor(options: FromDataOptions) {
    this.#options = options;
  }

  readInto(resource: Resource, data: Data, place: string): void {
    if (!isRecord(data))
      throw new TypeError(`${place} cannot be ${describeValue(data)}: expected an object of properties.`);
    const schema = resource[SCHEMA];
    const values = new Map<Slot, unknown>();
    this.#byId.set(entryOf(data, "$id"), resource);
    for (const [key, given] of entriesOf(data).filter(([each]) => each !== "$id" && each !== "$type")) {
      const slot = schema.find(keyText(key));
      if (!slot?.property.isStored)
        throw new TypeError(
          `${place}: ${whyNotStored(keyText(key), undefined, schema, className(resource.constructor as Class))}`,
        );
      values.set(
        slot,
        this.#read(slot.property, given, `${place}.${slot.name}`, Reflect.get(resource, slot.name)),
      );
    }
    this.assignments.push([resource, values]);
  }

  #read(property: AnyProperty, data: Data, place: string, current: unknown): unknown {
    try {
      const given = property.kind.read(data, {
        // An item of a collection is replaced whole, but may name a texture that the collection has.
        nested: (steps, inner, innerData) =>
          this.#read(
            inner,
            innerData,
            `${place}[${keyText(String(steps[0]))}]`,
            referencesIn(property, current, "holdsResources").find(
              (each) => (each as Resource).resourcePath === innerData,
            ),
          ),
        reference: (target, kind) => this.#resource(target, kind, place, current),
      });
      return property.kind.check(given, property.options);
    } catch (error) {
      throw error instanceof InvalidValue
        ? new TypeError(`${place} cannot be ${describeValue(data)}: ${error.message}`)
        : error;
    }
  }

  #resource(data: Data, kind: Kind, place: string, current: unknown): unknown {
    const catalog = this.#options.project?.[CATALOG];
    if ((data as unknown) instanceof Resource) return data;
    if (typeof data === "string") {
      const file = catalog?.files.get(data);
      if (current instanceof Resource && current.resourcePath === data) return current;
      if (!file || file.error)
        throw new InvalidValue("a path needs the `project` option, and the file to have been loaded.");
      return catalog?.resources.ofFile(file);
    }
    const reference = entryOf(data, "$ref");
    if (reference !== undefined)
      return this.#byId.get(reference) ?? expected("a $ref to a $id that comes earlier");
    const type = this.#classFor(entryOf(data, "$type"), kind, current);
    const resource =
      current instanceof Resource && current.constructor === type && !current[COPY_FROM]
        ? current
        : construct(type, new Map());
    this.readInto(resource, data, place);
    return resource;
  }

  #classFor(name: Data | undefined, { target = Resource }: Kind, current: unknown): Class<Resource> {
    const wanted = name === undefined ? undefined : String(name);
    const known = [current, ...this.#byId.values()].flatMap((each) =>
      each instanceof Resource ? [each.constructor as Class] : [],
    );
    if (wanted === undefined && current instanceof Resource) return current.constructor as Class<Resource>;
    const sought = wanted ?? className(target);
    const listed = Object.entries(this.#options.classes ?? {}).find(([key]) => key === sought)?.[1];
    const candidates = [typeof target === "string" ? [] : target, known].flat().flatMap(ancestry);
    const type =
      listed ??
      this.#options.project?.[CATALOG].classes.find(sought) ??
      candidates.find((each) => className(each) === sought);
    if (isHostClass(type) && extendsClass(type, Resource) && extendsClass(type, target))
      return type as Class<Resource>;
    throw new InvalidValue(
      `"${sought}" is not a known ${className(target)}. Pass the class in the \`classes\` option.`,
    );
  }
}

function ancestry(type: Class): Class[] {
  return isHostClass(type) ? [type, ...ancestry(Object.getPrototypeOf(type) as Class)] : [];
}

/**
 * Sets the properties that `data` has, and leaves the others. A resource inside is updated in the same way, in place.
 * If any of the data is invalid it throws, and nothing has changed.
 */
export function applyData(resource: Resource, data: object, options: FromDataOptions = {}): void {
  checkArgument("applyData", "resource", resource, Resource);
  checkArgument("applyData", "options", options, { project: BareProject });
  const reader = new DataReader(options);
  untracked(() => reader.readInto(resource, fromPlain(data), className(resource.constructor as Class)));
  for (const [target, values] of reader.assignments) assignValues(target, values);
}

/** Makes a resource from what `toData` gave. */
export function fromData<Made extends Resource>(
  type: new () => Made,
  data: object,
  options?: FromDataOptions,
): Made {
  checkArgument("fromData", "type", type, "a class");
  const resource = new type();
  applyData(resource, data, options);
  return resource;
}
