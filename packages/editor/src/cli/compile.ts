import {
  compileFiles,
  decodeKey,
  entriesOf,
  entryClassOf,
  fileTypeOf,
  imageSize,
  isList,
  isRecord,
  keyText,
  pathsNamedBy,
  propertiesWithin,
  readRegistry,
  schemaOf,
  withoutQualifier,
  type AnyProperty,
  type Class,
  type CompiledFile,
  type Data,
  type FileKind,
  type ProjectFile,
} from "#core/inner/index.js";
import { bakeRegistry } from "../model/registry/baking.ts";
import type { Compilation, CompiledDocument, CompileRequest } from "../server/compilation.ts";
import { checkFiles } from "./check.ts";
import { OpenProject } from "./open-project.ts";
import { declarationsFor } from "./types.ts";
import type { ClassSource } from "../model/classes.ts";

// The Vite plugin runs this module as a process, and is sent the result.

/** Keys stay in their order. A mapping whose keys JSON cannot hold becomes pairs, which a map reads too. */
function compactJson(data: Data): string {
  if (isList(data)) return `[${data.map(compactJson).join()}]`;
  if (!isRecord(data)) return JSON.stringify(data);
  const entries = entriesOf(data);
  if (entries.some(([key]) => typeof decodeKey(key) === "object"))
    return compactJson(entries.map(([key, value]) => [decodeKey(key), value]));
  return `{${entries.map(([key, value]) => `${JSON.stringify(keyText(key))}:${compactJson(value)}`).join()}}`;
}

function targetsNamedBy(property: AnyProperty): string[] {
  return propertiesWithin(property).flatMap(({ kind }) =>
    typeof kind.target === "string" ? kind.target : [],
  );
}

/** The names of the classes that a class's properties ask for by name. */
function askedForBy(type: Class | undefined): string[] {
  return type ? schemaOf(type).valueSlots.flatMap(({ property }) => targetsNamedBy(property)) : [];
}

/** The classes that a document names, and those that their properties ask for by name. */
function classesNamedIn(
  file: ProjectFile,
  { workspace, components: { sources } }: OpenProject,
  compiled: CompiledFile | undefined,
): CompiledDocument["classes"] {
  const { classes } = workspace.catalog;
  const written = new Set<string>(compiled?.resources.flatMap(({ type }) => type ?? []));
  const values = new Set<Data | undefined>([file.data]);
  for (const value of values) {
    if (isRecord(value) && typeof value.type === "string") written.add(value.type);
    if (isRecord(value) || isList(value))
      for (const inner of Object.values(value)) if (typeof inner === "object") values.add(inner);
  }
  const types = new Set<Class | undefined>([...written].map((name) => classes.find(name)));
  // A query may be about a property that only a subclass has, before any entry is loaded.
  const entryClass =
    file.type === "registry" ? entryClassOf(workspace.catalog, readRegistry(file)) : undefined;
  if (entryClass && readRegistry(file).index.some((name) => !schemaOf(entryClass).find(name)))
    for (const name of classes.namesOf(entryClass)) types.add(classes.find(name));
  for (const type of types) for (const name of askedForBy(type)) types.add(classes.find(name));
  types.delete(undefined);
  const exported = [...sources].filter(([name]) => types.has(classes.find(name)));
  const sourceOf = (name: string): ClassSource | null =>
    exported.find(([other]) => classes.find(other) === classes.find(name))?.[1] ?? null;
  const qualified = [...written].filter((name) => name.includes("/") && classes.find(name));
  const usual = [...types].flatMap((type) => classes.nameOf(type) ?? []);
  const others = [...exported.map(([name]) => name), ...qualified].filter((name) => !usual.includes(name));
  // The name that a class goes by comes last, after any other that it is exported under.
  return [...new Set([...others, ...usual])].map((name) => [name, sourceOf(name)] as const);
}

/** What a build must know of the classes, whether or not a file names them. */
function describeClasses({
  workspace,
  components,
}: OpenProject): Pick<Compilation, "components" | "besideParsers" | "extensions" | "renamed" | "askedFor"> {
  const { classes } = workspace.catalog;
  const sources = [...components.sources];
  const asked = sources.flatMap(([name]) => askedForBy(classes.find(name)));
  return {
    components: [...new Set([...sources.map(([, { file }]) => file), ...components.unchecked.keys()])].sort(),
    besideParsers: Object.fromEntries(
      [...components.parsers]
        .filter((path) => !components.unchecked.has(path))
        .map((path) => [
          path,
          sources.flatMap(([, { file, exportName }]) => (file === path ? exportName : [])),
        ]),
    ),
    extensions: classes.extensions,
    renamed: sources.filter(([name]) => {
      const [type, plain] = [classes.find(name), withoutQualifier(name)];
      return withoutQualifier(classes.nameOf(type) ?? "") === plain && type?.name !== plain;
    }),
    askedFor: [...new Set(asked)].filter((name) => classes.find(name)),
  };
}

async function compileFolder({ folder, app }: CompileRequest): Promise<Compilation> {
  const project = await OpenProject.open(folder, app);
  const { workspace } = project;
  await workspace.refreshPaths();
  // Only in memory: a build changes no source file.
  for (const path of workspace.paths.value)
    if (fileTypeOf(path) === "registry") await bakeRegistry(workspace, path);
  const files = (await checkFiles(project))
    .flatMap((path) => workspace.files.get(path) ?? [])
    .filter(({ error }) => !error);
  const used = new Set(files.flatMap((file) => [...pathsNamedBy(workspace.catalog, file).paths]));
  const canCompile =
    !project.hasErrors &&
    !project.hasUnusedFault &&
    !project.needsBrowser &&
    files.every(({ type }) => type !== "registry");
  const compiled = canCompile ? compileFiles(workspace.catalog, files) : undefined;
  const assets: Compilation["assets"][number][] = [];
  for (const path of workspace.paths.value.filter((each) => !workspace.isDocument(each))) {
    const image =
      fileTypeOf(path) === "image" && (workspace.files.get(path) ?? (await workspace.files.read(path)));
    assets.push({
      path,
      isUsed: used.has(path),
      size: image ? imageSize(image, workspace.catalog) : undefined,
    });
  }
  for (const [file, { path, bytes }] of files.flatMap((each) =>
    [...(each.parsed?.attachments.values() ?? [])].map((attached) => [attached, each] as const),
  ))
    assets.push({
      path: file.path,
      isUsed: used.has(path),
      copyOf: bytes && file.bytes && Buffer.compare(bytes, file.bytes) === 0 ? path : undefined,
      size: file.type === "image" ? imageSize(file, workspace.catalog) : undefined,
      bytes: file.bytes,
    });
  return {
    parserSources: files.flatMap(({ parsed }) => [...(parsed?.sources.keys() ?? [])]),
    diagnostics: project.diagnostics,
    documents: Object.fromEntries(
      files.map((file) => [
        file.path,
        {
          text: compactJson(file.data),
          kind: file.type as FileKind,
          compiled: JSON.stringify(compiled?.get(file.path)),
          hasConnections: !!compiled?.get(file.path)?.parts.some(({ connections }) => connections.length > 0),
          classes: classesNamedIn(file, project, compiled?.get(file.path)),
        },
      ]),
    ),
    assets,
    needsBrowser: project.needsBrowser,
    ...describeClasses(project),
    types: await declarationsFor(project),
  };
}

process.on("disconnect", () => process.exit());
process.once("message", (request) =>
  compileFolder(request as CompileRequest).then(
    (compilation) => process.send?.(compilation),
    (error: unknown) => (console.error(error), process.exit(1)),
  ),
);
