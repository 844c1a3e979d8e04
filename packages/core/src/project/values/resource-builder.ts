import { extendsClass } from "../../properties/class-names.ts";
import { entryOf, equalData, isRecord, type DataRecord } from "../../properties/data.ts";
import { construct } from "../../properties/property-host.ts";
import type { Class, Kind } from "../../properties/property.ts";
import { SCHEMA, type Slot } from "../../properties/schema.ts";
import { assignValues } from "../../properties/values.ts";
import { Resource, RESOURCE_PATH } from "../../resources/resource.ts";
import { Texture2D } from "../../resources/texture-2d.ts";
import { guard } from "../../reactive/owner.ts";
import { textOf } from "../fields.ts";
import type { Catalog } from "../catalog.ts";
import { fileTypeOf, resolutionInName } from "../paths.ts";
import type { Problem, ProjectFile, Site } from "../project-file.ts";
import { whyNotAnId } from "../registry/registry-document.ts";
import { Registry } from "../registry/registry.ts";
import { PackedScene, SOURCE } from "../scenes/packed-scene.ts";
import { constructorFailure, resetFor, type Authored } from "./authored.ts";
import { imageSize, takesResolutionFromNames } from "./image-size.ts";
import { textureOf } from "./images.ts";
import { readValue, type Reading } from "./read-value.ts";
import {
  describeResource,
  identifiedResources,
  referencedPath,
  refuseUnknownId,
  targetClass,
  type ResourceDescription,
} from "./resource-spelling.ts";
import { fontOf } from "./fonts.ts";
import { bytesOf } from "./bytes.ts";

/** Where a resource came from, which is where an edit to it goes. */
export interface ResourceOrigin {
  readonly resource: Resource;
  readonly site: Site;
  data: DataRecord;
  description: ResourceDescription;
  /** Why its constructor could not be used. */
  readonly failure?: string;
}

/** What has been made from one file. */
interface Made {
  whole?: Resource;
  readonly byRecord: WeakMap<DataRecord, Resource>;
  readonly byId: Map<string, Resource>;
  ids?: { readonly of: DataRecord; readonly records: ReturnType<typeof identifiedResources> };
}

const origins = new WeakMap<Resource, ResourceOrigin>();

export function originOf(resource: Resource): ResourceOrigin | undefined {
  return origins.get(resource);
}

/**
 * Makes the resources that files describe, one object for each. All of them are constructed before any is given
 * its references, so a cycle needs no special case and a long chain no deep stack.
 */
export class ResourceBuilder {
  readonly #catalog: Catalog;
  readonly #made = new WeakMap<ProjectFile, Made>();
  readonly #placeholders = new Map<string, Map<Class, Resource>>();
  /** What the settings said when an image such as `hero@2x.png` was last made. */
  #tookResolution: boolean | undefined;
  #unlinked: ResourceOrigin[] | undefined;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** The resource that a whole file stands for. A file of an unknown class gives a plain `Resource`. */
  ofFile(file: ProjectFile): Resource {
    const made = this.#madeFrom(file);
    if (made.whole) return made.whole;
    if (resolutionInName(file.path) !== 1) this.#tookResolution = takesResolutionFromNames(this.#catalog);
    return this.#linking(() => {
      if (file.type === "image")
        made.whole = textureOf(file.path, file.bytes, imageSize(file, this.#catalog));
      else if (file.type === "font") made.whole = fontOf(file.path, file.error ? undefined : file.bytes);
      else if (file.type === "bytes") made.whole = bytesOf(file.path, file.bytes);
      else if (file.type === "scene")
        made.whole = Object.assign(new PackedScene(), { [SOURCE]: { catalog: this.#catalog, file } });
      else if (file.type === "registry")
        made.whole = Object.assign(new Registry(), { [SOURCE]: { catalog: this.#catalog, file } });
      else made.whole = this.#construct(file.data, file.top, undefined);
      made.whole[RESOURCE_PATH] = file.path;
      return made.whole;
    });
  }

  /** A value with its resources. With `problems`, it also checks the resources in place inside it. */
  read(authored: Authored, options: Partial<Reading> = {}, checked?: Set<Resource>): unknown {
    const { problems } = options;
    const refer: Reading["refer"] = (data, kind, site) => {
      if (!kind.holdsResources) return options.refer?.(data, kind, site) ?? null;
      if (!isRecord(data))
        return this.#atPath(referencedPath(data, kind, this.#catalog.classes), kind, site, problems);
      const resource = this.#inPlace(data, kind, site);
      if (problems && entryOf(data, "ref") === undefined)
        this.check(resource, problems, checked ?? new Set(), { data, site, kind });
      return resource;
    };
    const reading: Reading = {
      refer,
      problems,
      whyNotAnId: problems && ((path, id) => whyNotAnId(this.#catalog, path, id)),
    };
    return authored.property.kind.holdsResources
      ? this.#linking(() => readValue(authored, reading))
      : readValue(authored, reading);
  }

  check(
    resource: Resource,
    problems: Problem[],
    checked: Set<Resource>,
    at: { data: DataRecord; site: Site; kind?: Kind },
  ): void {
    if (checked.has(resource)) return;
    checked.add(resource);
    const { values } = describeResource(at.data, at.site, at.kind, this.#catalog.classes, problems);
    const failure = originOf(resource)?.failure;
    if (failure) problems.push({ site: at.site, message: failure });
    for (const authored of values.values()) this.read(authored, { problems }, checked);
  }

  /** Brings the resources made from a file up to date with its edited document. Says whether they all could be. */
  refresh(file: ProjectFile): boolean {
    if (this.#tookResolution === !takesResolutionFromNames(this.#catalog)) return false;
    const made = this.#made.get(file);
    if (!made) return true;
    const edited: [Resource | undefined, DataRecord | undefined][] = [...made.byId].map(([id, resource]) => [
      resource,
      this.#ids(file).get(id)?.data,
    ]);
    if (file.type === "resource") edited.push([made.whole, file.data]);
    return edited.every(([resource, data]) => {
      const origin = resource && originOf(resource);
      if (!origin || !data || equalData(origin.data, data)) return true;
      if (
        entryOf(data, "type") !== entryOf(origin.data, "type") ||
        entryOf(data, "local") !== entryOf(origin.data, "local")
      )
        return false;
      const before = origin.description;
      origin.data = data;
      origin.description = describeResource(
        data,
        origin.site,
        { target: before.type } as Kind,
        this.#catalog.classes,
        [],
      );
      this.#linking(() => this.#assign(origin, before.values.keys()));
      return true;
    });
  }

  #madeFrom(file: ProjectFile): Made {
    let made = this.#made.get(file);
    if (!made) this.#made.set(file, (made = { byRecord: new WeakMap(), byId: new Map() }));
    return made;
  }

  #ids(file: ProjectFile): ReturnType<typeof identifiedResources> {
    const made = this.#madeFrom(file);
    if (made.ids?.of !== file.data) made.ids = { of: file.data, records: identifiedResources(file.top) };
    return made.ids.records;
  }

  #atPath(path: string, kind: Kind, site: Site, problems: Problem[] | undefined): Resource {
    const file = this.#catalog.fileFor(path, site.file);
    const isDamaged = file?.type === "image" && !imageSize(file, this.#catalog);
    if (file && !file.error && !isDamaged) {
      const resource = this.ofFile(file);
      const origin = originOf(resource);
      // A class that is unknown is reported in its own file.
      if (!origin || (origin.description.type && !origin.failure)) return resource;
    } else {
      problems?.push({
        site,
        missingPath: file?.isMissing ? path : undefined,
        message: `${this.#catalog.whyUnusable(path)} A placeholder is used, and the path is kept in the file.`,
      });
    }
    return this.#placeholder(path, targetClass(kind, this.#catalog.classes) ?? Resource);
  }

  /** Stands in for a file that cannot be used, and keeps its path so that saving loses nothing. */
  #placeholder(path: string, type: Class<Resource>): Resource {
    const byClass = this.#placeholders.get(path) ?? new Map<Class, Resource>();
    const isTexture = extendsClass(Texture2D, type) && (type === Texture2D || fileTypeOf(path) === "image");
    const placeholder =
      byClass.get(type) ?? (isTexture ? textureOf(path) : tryConstruct(type, new Map()).resource);
    placeholder[RESOURCE_PATH] = path;
    this.#placeholders.set(path, byClass.set(type, placeholder));
    return placeholder;
  }

  #inPlace(given: DataRecord, kind: Kind, givenSite: Site): Resource {
    const made = this.#madeFrom(givenSite.file);
    const reference = textOf(entryOf(given, "ref"));
    const { data, site } =
      reference === undefined
        ? { data: given, site: givenSite }
        : (this.#ids(givenSite.file).get(reference) ?? refuseUnknownId(reference));
    const id = textOf(entryOf(data, "id"));
    const isIdentified = id !== undefined && this.#ids(site.file).get(id)?.data === data;
    const resource =
      (isIdentified ? made.byId.get(id) : made.byRecord.get(data)) ?? this.#construct(data, site, kind);
    if (isIdentified) made.byId.set(id, resource);
    else made.byRecord.set(data, resource);
    return resource;
  }

  #construct(data: DataRecord, site: Site, kind: Kind | undefined): Resource {
    const { classes } = this.#catalog;
    const description = describeResource(data, site, kind, classes, []);
    const plain = [...description.values].filter(([slot]) => !slot.property.kind.holdsResources);
    const values = new Map(plain.map(([slot, authored]) => [slot, this.read(authored)]));
    const { resource, failure } = tryConstruct(
      description.type ?? targetClass(kind, classes) ?? Resource,
      values,
    );
    resource.localToScene ||= description.isLocal;
    const origin: ResourceOrigin = { resource, site, data, description, failure };
    origins.set(resource, origin);
    if (plain.length < description.values.size) this.#unlinked?.push(origin);
    return resource;
  }

  #assign({ resource, description, failure }: ResourceOrigin, unset: Iterable<Slot> = []): void {
    if (failure) return;
    const values = resetFor(resource[SCHEMA], unset);
    for (const [slot, authored] of description.values) values.set(slot, this.read(authored));
    guard(resource, () => assignValues(resource, values));
  }

  #linking<T>(body: () => T): T {
    if (this.#unlinked) return body();
    const unlinked: ResourceOrigin[] = (this.#unlinked = []);
    try {
      const result = body();
      for (const origin of unlinked) this.#assign(origin);
      return result;
    } finally {
      this.#unlinked = undefined;
    }
  }
}

function tryConstruct(
  type: Class<Resource>,
  values: ReadonlyMap<Slot, unknown>,
): { resource: Resource; failure?: string } {
  try {
    return { resource: construct(type, values) };
  } catch (error) {
    return { resource: new Resource(), failure: constructorFailure(type, error) };
  }
}
