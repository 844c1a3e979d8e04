import { FontFile } from "../../resources/font-file.ts";
import { className, extendsClass } from "../../properties/class-names.ts";
import { entriesOf, entryOf, isList, isRecord, type Data, type DataRecord } from "../../properties/data.ts";
import { expected, InvalidValue, type Class, type Kind } from "../../properties/property.ts";
import { schemaOf, type Slot } from "../../properties/schema.ts";
import { Resource } from "../../resources/resource.ts";
import type { ClassTable } from "../class-table.ts";
import { Fields, textOf } from "../fields.ts";
import { normalizePath } from "../paths.ts";
import { within, type Problem, type Site } from "../project-file.ts";
import { matchProps, type Authored, type AuthoredProps } from "./authored.ts";
import { readValue } from "./read-value.ts";
import { propertiesWithin } from "../../properties/inner-properties.ts";
import { freeSpellings } from "../../properties/kinds/free-data.ts";

// A file gives a resource as a path, in place as `{ type, props }`, or as `{ ref }` to one in place that has an `id`.

export const RESOURCE_KEYS = ["format", "uid", "id", "type", "local", "props"];

export interface ResourceDescription extends Pick<AuthoredProps, "strays"> {
  readonly values: ReadonlyMap<Slot, Authored>;
  /** Undefined if the class is not known. */
  readonly type: Class<Resource> | undefined;
  readonly isLocal: boolean;
}

export function referencedPath(data: Data, kind: Kind, classes: Pick<ClassTable, "canLoad">): string {
  const what =
    kind.name === "scene"
      ? "the path of a .scene.yaml file"
      : kind.name === "texture"
        ? "the path of an image"
        : kind.target === FontFile
          ? "the path of a .ttf, .otf, .woff or .woff2 file. For a font by its name, use fontFamily"
          : "the path of a .res.yaml file, or { type, props }";
  if (typeof data !== "string") expected(what);
  const path = normalizePath(data);
  return classes.canLoad(path) ? path : expected(what);
}

/** The class that a property asks for, if it can be found. */
export function targetClass(kind: Kind | undefined, classes: ClassTable): Class<Resource> | undefined {
  const type = typeof kind?.target === "string" ? classes.find(kind.target) : kind?.target;
  return type && extendsClass(type, Resource) ? (type as Class<Resource>) : undefined;
}

/** Reads a resource's record. One in place may leave out its type, and then has that of its property. */
export function describeResource(
  data: DataRecord,
  site: Site,
  kind: Kind | undefined,
  classes: ClassTable,
  problems: Problem[],
): ResourceDescription {
  const fields = new Fields(data, site, problems);
  const name = fields.text("type");
  const found = name === undefined ? targetClass(kind, classes) : classes.find(name);
  const type = found && extendsClass(found, Resource) ? (found as Class<Resource>) : undefined;
  if (!type)
    fields.report("type", `${classes.whyNot(name ?? "", Resource, "Resource")} It is kept in the file.`);
  const clash = type && classes.clashOver(name);
  if (clash) fields.report("type", clash);
  const schema = schemaOf(type ?? Resource);
  fields.expectKeys(RESOURCE_KEYS, schema);
  const isLocal = fields.flag("local");
  const { given, strays } = matchProps(fields.record("props"), schema, className(type ?? Resource), !type);
  const values = new Map(given.map((authored) => [schema.byName.get(authored.name) as Slot, authored]));
  return { type, isLocal, values, strays };
}

/** The resources in place that have an id, in the document of `top`. */
export function identifiedResources(top: Site): Map<string, { data: DataRecord; site: Site }> {
  const found = new Map<string, { data: DataRecord; site: Site }>();
  const seen = new Set<Data>();
  function search(data: Data, site: Site, isValue: boolean): void {
    if (typeof data !== "object" || data === null || seen.has(data) || freeSpellings.has(data)) return;
    seen.add(data);
    if (isList(data)) data.forEach((item, i) => search(item, within(site, i), isValue));
    if (!isRecord(data)) return;
    const id = textOf(entryOf(data, "id"));
    if (isValue && id !== undefined && !found.has(id)) found.set(id, { data, site });
    for (const [key, value] of entriesOf(data))
      search(value, within(site, key), isValue || key === "props" || key === "overrides");
  }
  search(top.file.data, top, false);
  return found;
}

/** Adds the files that some values refer to, also from resources in place, without making any resource. */
export function collectPaths(
  values: Iterable<Authored>,
  classes: ClassTable,
  paths: string[],
  seen?: Set<Data>,
): void {
  for (const authored of values) {
    const { kind } = authored.property;
    if (kind.holdsResources) collectReferences(authored, classes, paths, (seen ??= new Set()));
    // So that its ids can be checked. None of its entries is loaded.
    if (kind.registry) paths.push(kind.registry);
    if (kind.mapItems)
      paths.push(...propertiesWithin(authored.property).flatMap((inner) => inner.kind.registry ?? []));
  }
}

function collectReferences(authored: Authored, classes: ClassTable, paths: string[], seen: Set<Data>): void {
  function refer(data: Data, kind: Kind, site: Site): null {
    if (!kind.holdsResources || seen.has(data)) return null;
    if (!isRecord(data)) paths.push(referencedPath(data, kind, classes));
    else
      collectPaths(
        describeResource(data, site, kind, classes, []).values.values(),
        classes,
        paths,
        seen.add(data),
      );
    return null;
  }
  readValue(authored, { refer });
}

export function refuseUnknownId(id: string): never {
  throw new InvalidValue(
    `no resource in this file has the id "${id}". Give one that id, or write the resource in place.`,
  );
}
