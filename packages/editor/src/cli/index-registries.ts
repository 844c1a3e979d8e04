import { fileTypeOf, toDiagnostic } from "#core/inner/index.js";
import { bakeRegistry } from "../model/registry/baking.ts";
import { save } from "../model/saving.ts";
import { OpenProject } from "./open-project.ts";
import { printDiagnostics } from "./output.ts";

/** Brings every registry in a folder up to date. Returns the exit code. */
export async function indexRegistries(folder: string): Promise<number> {
  const project = await OpenProject.open(folder);
  const { workspace } = project;
  await workspace.refreshPaths();
  const paths = workspace.paths.value.filter(
    (path) => fileTypeOf(path) === "registry" && !workspace.libraryOf(path),
  );
  for (const path of paths) {
    const bake = await bakeRegistry(workspace, path);
    const file = await workspace.prepare(path);
    project.note(file.error ? [file.error.diagnostic] : (bake?.problems.map(toDiagnostic) ?? []));
    project.diagnose(file);
  }
  const changed = workspace.documents.filter(({ isDirty }) => isDirty);
  for (const document of changed) await save(workspace, document);
  printDiagnostics(project.diagnostics);
  process.stdout.write(
    `Indexed ${paths.length} ${paths.length === 1 ? "registry" : "registries"}, and wrote ${changed.length} ${changed.length === 1 ? "file" : "files"}.\n`,
  );
  return Number(project.hasErrors);
}
