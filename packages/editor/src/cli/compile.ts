import { compileFiles } from "#core/project/compiled/compile-files.js";
import { pathsNamedBy } from "#core/project/dependencies.js";
import { fileTypeOf } from "#core/project/paths.js";
import { imageSize } from "#core/project/values/images.js";
import { decodeKey, entriesOf, isList, isRecord, keyText, type Data } from "#core/properties/data.js";
import type { Class } from "#core/properties/property.js";
import { schemaOf } from "#core/properties/schema.js";
import { bakeRegistry } from "../model/registry/baking.ts";
import type { Compilation } from "../server/compilation.ts";
import { checkFiles } from "./check.ts";
import { OpenProject } from "./open-project.ts";
import { declarationsFor } from "./types.ts";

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

/** The classes that a document names, and those that their properties ask for by name. */
function classesNamedIn(
  data: Data,
  { workspace, sources }: OpenProject,
): Compilation["documents"][string]["classes"] {
  const { classes } = workspace.library;
  const types = new Set<Class | undefined>();
  const values = new Set([data]);
  for (const value of values) {
    if (isRecord(value) && typeof value.type === "string") types.add(classes.find(value.type));
    if (isRecord(value) || isList(value))
      for (const inner of Object.values(value)) if (typeof inner === "object") values.add(inner);
  }
  for (const type of types)
    for (const { property } of type ? schemaOf(type).valueSlots : [])
      for (const each of [property, property.kind.key, property.kind.item])
        if (typeof each?.kind.target === "string") types.add(classes.find(each.kind.target));
  const own = [...sources].filter(([name]) => types.has(classes.find(name)));
  const isOwnName = (name: string): boolean => classes.nameOf(classes.find(name)) === name;
  const builtIn = [...types]
    .flatMap((type) => classes.nameOf(type) ?? [])
    .filter((name) => !sources.has(name));
  return [
    ...builtIn.map((name) => [name, null] as const),
    // The name that a class goes by comes last, after any other that it is exported under.
    ...own
      .toSorted(([a], [b]) => Number(isOwnName(a)) - Number(isOwnName(b)))
      .map(([name, { file, exportName }]) => [name, { file, exportName }] as const),
  ];
}

async function compileFolder(folder: string): Promise<Compilation> {
  const project = await OpenProject.open(folder);
  const { workspace } = project;
  await workspace.refreshPaths();
  // Only in memory: a build changes no source file.
  for (const path of workspace.paths.value)
    if (fileTypeOf(path) === "registry") await bakeRegistry(workspace, path);
  const files = (await checkFiles(project)).flatMap((path) => workspace.files.get(path) ?? []);
  const used = new Set(files.flatMap((file) => [...pathsNamedBy(workspace.library, file).paths]));
  const canCompile =
    project.diagnostics.every(({ severity }) => severity !== "error") &&
    files.every(({ type }) => type !== "registry");
  const compiled = canCompile ? compileFiles(workspace.library, files) : undefined;
  const images = workspace.paths.value.filter((path) => fileTypeOf(path) === "image");
  const describeImage = async (path: string): Promise<Compilation["images"][number]> => ({
    path,
    isUsed: used.has(path),
    size: imageSize(workspace.files.get(path) ?? (await workspace.files.read(path))),
  });
  return {
    diagnostics: project.diagnostics,
    documents: Object.fromEntries(
      files.map(({ path, data }) => [
        path,
        {
          text: compactJson(data),
          compiled: JSON.stringify(compiled?.get(path)),
          classes: classesNamedIn(data, project),
        },
      ]),
    ),
    images: await Promise.all(images.map(describeImage)),
    types: await declarationsFor(project),
  };
}

process.on("disconnect", () => process.exit());
void compileFolder(process.argv[2] ?? ".").then((compilation) => process.send?.(compilation));
