import { extendsClass } from "../../properties/class-names.ts";
import { entriesOf, isRecord, keyText, type Data, type DataRecord } from "../../properties/data.ts";
import { describeValue, InvalidValue, type Class } from "../../properties/property.ts";
import { schemaOf } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { Resource } from "../../resources/resource.ts";
import { Fields, textOf } from "../fields.ts";
import type { FileCatalog } from "../file-catalog.ts";
import { MAX_NODES } from "../limits.ts";
import { fileTypeOf, normalizePath } from "../paths.ts";
import { within, type Problem, type ProjectFile } from "../project-file.ts";
import { libraryOf } from "../libraries/library-paths.ts";

export interface RegistryEntry {
  readonly id: string;
  /** Its key in the document. */
  readonly key: string;
  /** Undefined if the one that is written cannot be used. */
  readonly path: string | undefined;
  readonly uid: string | undefined;
  /** What is baked, by property, in file spelling. */
  readonly values: DataRecord | undefined;
  /** Whether the last bake found its file gone. */
  readonly isMissing?: boolean;
}

/** What a registry's file says. */
export interface RegistryDocument {
  readonly typeName: string | undefined;
  /** With a "/" at its end, unless it is the project's own. */
  readonly folder: string | undefined;
  readonly isRecursive: boolean;
  /** Files in the folder that are to have no entry. */
  readonly excluded: readonly string[];
  readonly index: readonly string[];
  readonly entries: ReadonlyMap<string, RegistryEntry>;
  readonly problems: readonly Problem[];
}

const KEYS = ["format", "type", "folder", "recursive", "excluded", "index", "entries"];
const documents = new WeakMap<DataRecord, { file: ProjectFile; document: RegistryDocument }>();

export function readRegistry(file: ProjectFile): RegistryDocument {
  const known = documents.get(file.data);
  if (known?.file === file) return known.document;
  const fields = new Fields(file.data, file.top, []);
  fields.expectKeys(KEYS);
  const pathIn = (
    holder: Fields,
    key: string,
    data: Data | undefined,
    isFolder = false,
  ): string | undefined => {
    try {
      const path = normalizePath(textOf(data) ?? "");
      if (isFolder || fileTypeOf(path) === "resource") return path;
      throw new InvalidValue("expected the path of a .res.yaml file.");
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      return holder.report(
        key,
        `The path of "${keyText(key)}" cannot be ${describeValue(data ?? null)}: ${error.message} It is kept in the file.`,
      );
    }
  };
  const written = fields.record("entries");
  const entries = new Map<string, RegistryEntry>();
  for (const [key, data] of written ? entriesOf(written.data) : []) {
    const { path, uid, values, missing } = isRecord(data) ? data : ({ path: data } as DataRecord);
    const id = keyText(key);
    if (entries.has(id)) written?.report(key, `The id "${id}" is given twice. Rename one.`);
    else
      entries.set(id, {
        id,
        key,
        path: pathIn(written as Fields, key, path),
        uid: textOf(uid),
        values: isRecord(values) ? values : undefined,
        isMissing: missing === true,
      });
  }
  if (entries.size > MAX_NODES)
    fields.report("entries", `The registry has over ${MAX_NODES.toLocaleString("en")} entries. Split it.`);
  const folder = fields.text("folder");
  const libraryTop = folder && folder === `${libraryOf(file.path)}:` ? folder : undefined;
  const normal =
    folder === undefined || libraryTop || /^\.?\/?$/.test(folder)
      ? undefined
      : pathIn(fields, "folder", folder, true);
  const document = {
    typeName: fields.text("type"),
    folder: normal === undefined ? (/^\.\/?$/.test(folder ?? "") ? "" : libraryTop) : `${normal}/`,
    isRecursive: fields.flag("recursive"),
    excluded: fields.texts("excluded"),
    index: fields.texts("index"),
    entries,
    problems: fields.problems,
  };
  documents.set(file.data, { file, document });
  return document;
}

/** The class that a registry's entries must have, if it is known. */
export function entryClassOf(
  { classes }: FileCatalog,
  { typeName }: RegistryDocument,
): Class<Resource> | undefined {
  const type = typeName === undefined ? Resource : classes.find(typeName);
  return type && extendsClass(type, Resource) ? (type as Class<Resource>) : undefined;
}

/** What can be seen to be wrong without reading any entry. */
export function problemsInRegistry(catalog: FileCatalog, file: ProjectFile): Problem[] {
  const document = readRegistry(file);
  const { typeName = "Resource", index, problems } = document;
  const type = entryClassOf(catalog, document);
  if (!type)
    return [
      ...problems,
      {
        site: within(file.top, "type"),
        message: `${catalog.classes.whyNot(typeName, Resource, "Resource")} The entries are kept.`,
      },
    ];
  const schemas = catalog.classes.namesOf(type).map((name) => schemaOf(catalog.classes.find(name) as Class));
  const unknown = index.filter((name) => !schemas.some((schema) => schema.find(name)));
  return [
    ...problems,
    ...unknown.map((name) => ({
      site: within(file.top, "index"),
      message: `${typeName} has no property "${name}" to index.${didYouMean(name, schemaOf(type).byName.keys())}`,
    })),
  ];
}

export function whyNotAnId(catalog: FileCatalog, path: string, id: string): string | undefined {
  const file = catalog.files.get(path);
  if (!file || file.error) return file && catalog.whyUnusable(path);
  const { entries } = readRegistry(file);
  return entries.has(id)
    ? undefined
    : `${path} has no id "${id}".${didYouMean(id, [...entries.keys()].slice(0, 2000)) || " It may have been renamed."}`;
}
