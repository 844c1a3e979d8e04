import { classNameOf } from "../../properties/class-names.ts";
import {
  encodeKey,
  entriesOf,
  entryOf,
  isRecord,
  keyText,
  type Data,
  type DataRecord,
} from "../../properties/data.ts";
import type { PropertyHost } from "../../properties/property-host.ts";
import type { AnyProperty } from "../../properties/property.ts";
import { mapReferences, referencesIn } from "../../properties/references.ts";
import { SCHEMA, type Slot } from "../../properties/schema.ts";
import { isGiven, ownValue } from "../../properties/values.ts";
import { DESCRIBE } from "../../reactive/owner.ts";
import { resourcesOf } from "../../resources/resource-lifecycle.ts";
import { COPY_FROM, Resource } from "../../resources/resource.ts";
import { IMAGE, Texture2D } from "../../resources/texture-2d.ts";
import type { Node } from "../../tree/node.ts";
import type { ClassTable } from "../class-table.ts";
import { textOf } from "../fields.ts";
import { MAX_LEVELS } from "../limits.ts";
import type { Catalog } from "../catalog.ts";
import { PackedScene } from "../scenes/packed-scene.ts";
import type { Authored } from "../values/authored.ts";
import { sharedOriginal } from "../values/local-resources.ts";
import { originOf } from "../values/resource-builder.ts";

export interface PackOptions {
  /** The resource that the file is for, and the file's path, by which others inside it refer back to it. */
  readonly top?: { readonly resource: Resource; readonly path: string };
  /** Which resources to write in place although they have a file. */
  readonly embed?: (resource: Resource) => boolean;
  /** Resources that the file will hold besides those of the hosts. */
  readonly resources?: readonly Resource[];
  readonly addressOf?: (node: Node, holder: PropertyHost) => Data;
}

export function typeNameFor(classes: ClassTable, host: PropertyHost): string {
  const name = classes.nameOf(host.constructor);
  if (name !== undefined) return name;
  throw new TypeError(
    `Cannot save ${host[DESCRIBE]()}: the project does not know the class ${classNameOf(host.constructor)}. Add it to the project's classes.`,
  );
}

function resourcesIn(property: AnyProperty, value: unknown): Resource[] {
  return referencesIn(property, value, "holdsResources") as Resource[];
}

/** Spells live values for one file. A resource with no file is written in place once, and referred to after that. */
export class ValuePacker {
  readonly #catalog: Catalog;
  readonly #options: PackOptions;
  readonly #written = new Set<Resource>();
  readonly #uses = new Map<Resource, number>();
  readonly #ids = new Map<Resource, string>();
  #depth = 0;

  /** `hosts` are all that the file will hold, so that it is known beforehand which resources need an id. */
  constructor(catalog: Catalog, hosts: Iterable<PropertyHost>, options: PackOptions = {}) {
    this.#catalog = catalog;
    this.#options = options;
    const uses = [...(options.resources ?? []), ...[...hosts].flatMap(resourcesOf)];
    for (const resource of uses) {
      if (this.#pathOf(resource) !== null) continue;
      this.#uses.set(resource, (this.#uses.get(resource) ?? 0) + 1);
      if (this.#uses.get(resource) === 1) for (const inner of resourcesOf(resource)) uses.push(inner);
    }
    // One that had an id keeps it, so that saving again changes no more lines than it must.
    const taken = new Set<string>();
    const unnamed: Resource[] = [];
    for (const [resource, count] of this.#uses) {
      const id = textOf(entryOf(originOf(resource)?.data, "id"));
      if (id !== undefined && taken.size < taken.add(id).size) this.#ids.set(resource, id);
      else if (count > 1) unnamed.push(resource);
    }
    let number = 0;
    for (const resource of unnamed) {
      while (taken.has(`r${++number}`));
      this.#ids.set(resource, `r${number}`);
    }
  }

  value(property: AnyProperty, value: unknown, holder: PropertyHost): Data {
    return property.kind.write(value, {
      reference: (target) =>
        target instanceof Resource
          ? this.#reference(target)
          : (this.#options.addressOf?.(target as Node, holder) ?? null),
    });
  }

  /**
   * The `props` of an object. What its file already has stays as it is spelled, unless the value has changed;
   * so do entries that are invalid, or match no property. `isRight` says whether a property would come out as it is now,
   * with the entry that it has or, if it has none, without one.
   */
  props(
    host: PropertyHost,
    written: Data | undefined,
    isRight: (slot: Slot, hasEntry: boolean) => boolean,
  ): DataRecord | undefined {
    const props = new Map(isRecord(written) ? entriesOf(written) : []);
    const keys = new Map([...props.keys()].map((key) => [host[SCHEMA].find(keyText(key)), key]));
    for (const slot of host[SCHEMA].valueSlots) {
      if (!slot.property.isStored) continue;
      const value = ownValue(host, slot);
      const key = keys.get(slot);
      // Which of its uses holds a resource with an id depends on the whole file, so those are always spelled anew.
      if (isRight(slot, key !== undefined) && !(key !== undefined && this.#leadsToId(slot.property, value)))
        continue;
      if (value === undefined) props.delete(key ?? "");
      else props.set(key ?? encodeKey(slot.name), this.value(slot.property, value, host));
    }
    return props.size > 0 || (isRecord(written) && entriesOf(written).length === 0)
      ? Object.fromEntries(props)
      : undefined;
  }

  /** Whether a property has the value that `authored` gives or, without that, has never been given one. */
  isAsAuthored(
    host: PropertyHost,
    slot: Slot,
    authored: Authored | undefined,
    seen = new Set<Resource>(),
  ): boolean {
    if (!authored) return !isGiven(host, slot);
    const { property } = slot;
    const value = ownValue(host, slot);
    const expected = this.#catalog.resources.read(authored);
    if (!property.kind.holdsResources || value === undefined) return property.isSame(value, expected);
    const shared = mapReferences(property, value, "holdsResources", (resource) =>
      sharedOriginal(resource as Resource),
    );
    return (
      property.isSame(property.kind.check(shared, property.options), expected) &&
      resourcesIn(property, value).every((resource) => this.#isUnchanged(resource, seen))
    );
  }

  /** A resource's record, on top of the one that it was loaded from. */
  record(resource: Resource): DataRecord {
    const origin = originOf(sharedOriginal(resource));
    if (origin && (!origin.description.type || origin.failure)) return origin.data;
    if (resource instanceof PackedScene || (resource instanceof Texture2D && resource[IMAGE])) {
      throw new TypeError(
        `Cannot save a ${classNameOf(resource.constructor)} that has no file. Put the file in the project, and load it from there.`,
      );
    }
    const { classes } = this.#catalog;
    const old = origin?.data ?? {};
    const type = typeNameFor(classes, resource);
    const isSameType = classes.find(textOf(entryOf(old, "type")) ?? "") === resource.constructor;
    const isSameLocal = resource.localToScene === (origin?.description.isLocal ?? false);
    const props = this.props(resource, old.props, (slot) =>
      this.isAsAuthored(resource, slot, origin?.description.values.get(slot)),
    );
    return {
      ...old,
      type: isSameType ? old.type : type,
      local: isSameLocal ? old.local : resource.localToScene,
      props,
    };
  }

  #pathOf(resource: Resource): string | null {
    const { top, embed } = this.#options;
    if (resource === top?.resource) return top.path;
    const original = sharedOriginal(resource);
    if (original.resourcePath === null || (!resource[COPY_FROM] && embed?.(original))) return null;
    return original === resource || this.#isUnchanged(resource, new Set()) ? original.resourcePath : null;
  }

  /** Whether the way that a file referred to a resource, by path or in place, still gives it as it is now. */
  #isUnchanged(resource: Resource, seen: Set<Resource>): boolean {
    const original = sharedOriginal(resource);
    if (original === resource && resource.resourcePath !== null)
      return this.#pathOf(resource) === resource.resourcePath;
    const origin = originOf(original);
    if (!origin || resource === this.#options.top?.resource) return false;
    if (seen.size === seen.add(resource).size || !origin.description.type || origin.failure) return true;
    return (
      (original !== resource || resource.localToScene === origin.description.isLocal) &&
      resource[SCHEMA].valueSlots.every(
        (slot) =>
          !slot.property.isStored ||
          this.isAsAuthored(resource, slot, origin.description.values.get(slot), seen),
      )
    );
  }

  #leadsToId(property: AnyProperty, value: unknown): boolean {
    if (this.#ids.size === 0 || value === undefined) return false;
    const reached = new Set(resourcesIn(property, value));
    for (const resource of reached) {
      if (this.#ids.has(resource)) return true;
      if (this.#uses.has(resource)) for (const inner of resourcesOf(resource)) reached.add(inner);
    }
    return false;
  }

  #reference(resource: Resource): Data {
    const path = this.#pathOf(resource);
    if (path !== null) return path;
    const id = this.#ids.get(resource);
    if (this.#written.has(resource)) return { ref: id };
    this.#written.add(resource);
    if (++this.#depth > MAX_LEVELS) {
      throw new RangeError(
        `Cannot save resources that are nested over ${MAX_LEVELS} deep. Keep them in an array, or give some a file.`,
      );
    }
    const { format: _format, uid: _uid, ...record } = this.record(resource);
    this.#depth--;
    return "id" in record ? { ...record, id } : { id, ...record };
  }
}
