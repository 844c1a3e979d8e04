import { diagnose } from "#core/project/checking.js";
import { FileError } from "#core/project/diagnostic.js";
import { isDocumentPath } from "#core/project/paths.js";
import { toDiagnostic } from "#core/project/project-file.js";
import { unreadThemeKeys } from "#core/project/theme-checking.js";
import { flush } from "#core/reactive/queue.js";
import { Resource } from "#core/resources/resource.js";
import { bakeOf, fetchEntries } from "../model/registry/baking.ts";
import { messageOf } from "../model/saving.ts";
import { OpenProject } from "./open-project.ts";
import { printDiagnostics, printJson } from "./output.ts";
import { problemsInSettings } from "../model/project-settings.ts";

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Notes all that is wrong in a project's scenes, resources and registries. Returns their paths. */
export async function checkFiles(project: OpenProject): Promise<string[]> {
  const { workspace } = project;
  await workspace.refreshPaths();
  const paths = workspace.paths.value.filter(isDocumentPath);
  let current = "";
  Resource.errored.connect(({ resource, error }) => {
    project.note([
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
      project.note(diagnose(workspace.library, file, unreadThemeKeys));
      if (file.type === "scene") project.instantiate(file).root.node.free();
      if (file.type === "registry" && !file.error) {
        await fetchEntries(workspace, file);
        const { stale, problems } = bakeOf(workspace, file);
        project.note([...stale, ...problems].map(toDiagnostic));
      }
      flush();
    } catch (error) {
      project.note([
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
