import { FileError, Resource, type Diagnostic } from "#core/index.js";
import {
  builtInClasses,
  Dependencies,
  diagnose,
  flush,
  hasEnding,
  readRegistry,
  toDiagnostic,
  unreadThemeKeys,
} from "#core/inner/index.js";
import { bakeOf, fetchEntries } from "../model/registry/baking.ts";
import { messageOf } from "../model/saving.ts";
import { OpenProject } from "./open-project.ts";
import { setUpWarnings } from "./set-up-warnings.ts";
import { printDiagnostics, printJson } from "./output.ts";
import { problemsInSettings } from "../model/project-settings.ts";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Whether a file may just happen to be there: one of a library, or a sound or a sheet that the app loads by itself. */
function isIncidental({ workspace }: OpenProject, path: string): boolean {
  const types = workspace.catalog.classes.fileTypes.filter(({ type }) => hasEnding(path, type.extensions));
  return (
    !!workspace.libraryOf(path) ||
    (types.length > 0 && types.every(({ type }) => Object.values<unknown>(builtInClasses).includes(type)))
  );
}

/** The paths of the project's own files, and of the incidental ones that these lead to. */
async function pathsInUse(project: OpenProject, paths: readonly string[]): Promise<Set<string>> {
  const { workspace } = project;
  const used = new Set(paths.filter((path) => !isIncidental(project, path)));
  if (used.size === paths.length) return used;
  for (const path of used) {
    // Checking the file meets the same failure, and reports it.
    const file = await workspace.prepare(path).catch(() => undefined);
    if (!file) continue;
    const dependencies = new Dependencies(workspace.catalog, file);
    dependencies.missing();
    for (const needed of dependencies.files) used.add(needed.path);
    if (file.type === "registry")
      for (const entry of readRegistry(file).entries.values()) used.add(entry.path ?? path);
  }
  return used;
}

/** A fault in an incidental file that the project does not use must not stop it. */
function asUnused(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map((each) => ({
      ...each,
      severity: "warning",
      message: `${each.message} No file of the project uses this one.`,
    }));
}

/** Notes all that is wrong in a project's scenes, resources and registries. Returns their paths. */
export async function checkFiles(project: OpenProject): Promise<string[]> {
  const { workspace } = project;
  await workspace.refreshPaths();
  const paths = workspace.paths.value.filter((path) => workspace.isDocument(path));
  const used = await pathsInUse(project, paths);
  let current = "";
  function note(diagnostics: readonly Diagnostic[]): void {
    const isUnused = !used.has(current) && isIncidental(project, current);
    project.hasUnusedFault ||= isUnused && diagnostics.some(({ severity }) => severity === "error");
    project.note(isUnused ? asUnused(diagnostics) : diagnostics);
  }
  Resource.errored.connect(({ resource, error }) => {
    note([
      {
        severity: "error",
        file: resource.resourcePath ?? current,
        line: 1,
        column: 1,
        message: `A hook of ${resource.constructor.name} threw: ${messageOf(error)}`,
      },
    ]);
  });
  // Whether a theme's key is read may depend on any scene. A file that fails here is reported in its turn.
  await workspace.files.fetch(paths).catch(() => {});
  for (current of paths) {
    try {
      const file = await workspace.prepare(current);
      note(diagnose(workspace.catalog, file, unreadThemeKeys));
      if (file.type === "scene") {
        const { root } = project.instantiate(file, note);
        note(setUpWarnings(workspace, file, root).map(toDiagnostic));
        root.node.free();
      }
      if (file.type === "registry" && !file.error) {
        await fetchEntries(workspace, file);
        const { stale, problems } = bakeOf(workspace, file);
        note([...stale, ...problems].map(toDiagnostic));
      }
      flush();
    } catch (error) {
      note([
        error instanceof FileError
          ? error.diagnostic
          : new FileError(current, `The file cannot be read: ${messageOf(error)}`).diagnostic,
      ]);
    }
  }
  project.note(problemsInSettings(workspace).map(toDiagnostic));
  return paths;
}

/** Returns the exit code. */
export async function check(folder: string, asJson: boolean): Promise<number> {
  const project = await OpenProject.open(folder);
  const paths = await checkFiles(project);
  const { diagnostics } = project;
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  if (asJson) {
    printJson({ files: paths.length, errors, warnings, diagnostics });
  } else {
    printDiagnostics(diagnostics);
    process.stdout.write(
      `Checked ${counted(paths.length, "file")}: ${counted(errors, "error")}, ${counted(warnings, "warning")}.\n`,
    );
  }
  return errors > 0 ? 1 : 0;
}
