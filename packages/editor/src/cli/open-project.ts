import { isAbsolute, relative } from "node:path";
import { DiskStore } from "#core/disk/disk-store.js";
import { yamlCodec } from "#core/formats/yaml-codec.js";
import { diagnose } from "#core/project/checking.js";
import { Dependencies } from "#core/project/dependencies.js";
import { FileError, formatDiagnostic, type Diagnostic } from "#core/project/diagnostic.js";
import { fileTypeOf } from "#core/project/paths.js";
import { toDiagnostic, type Problem, type ProjectFile } from "#core/project/project-file.js";
import type { Instance } from "#core/project/scenes/instance.js";
import { instantiate } from "#core/project/scenes/instancer.js";
import type { ClassSource } from "../model/classes.ts";
import { Workspace } from "../model/workspace.ts";
import { loadComponents } from "./load-components.ts";

/** A project folder as the command line sees it, with all that has been found wrong in it. */
export class OpenProject {
  readonly workspace: Workspace;
  /** Where each of the project's own classes is exported. */
  readonly sources: ReadonlyMap<string, ClassSource>;
  readonly #folder: string;
  readonly #diagnostics = new Map<string, Diagnostic>();

  static async open(folder: string): Promise<OpenProject> {
    const { classes, sources, diagnostics } = await loadComponents(folder);
    const project = new OpenProject(folder, classes, sources);
    project.note(diagnostics);
    return project;
  }

  private constructor(folder: string, classes: Record<string, unknown>, sources: OpenProject["sources"]) {
    this.sources = sources;
    this.#folder = folder;
    this.workspace = new Workspace(new DiskStore(folder), yamlCodec, classes);
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics.values()].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  note(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.#diagnostics.set(formatDiagnostic(diagnostic), diagnostic);
  }

  /** Reads a scene or a resource that was named on the command line. Throws if it cannot be used. */
  async file(given: string): Promise<ProjectFile> {
    const path = isAbsolute(given) ? relative(this.#folder, given) : given;
    if (fileTypeOf(path) !== "scene" && fileTypeOf(path) !== "resource")
      throw new FileError(path, "Expected a .scene.yaml or a .res.yaml file.");
    const file = await this.workspace.prepare(path);
    if (file.error) throw file.error;
    if (file.type === "scene") this.workspace.library.scenes.compile(file);
    return file;
  }

  /** Notes what is wrong in a file and in those that it needs. */
  diagnose(file: ProjectFile): void {
    const dependencies = new Dependencies(this.workspace.library, file);
    dependencies.missing();
    for (const needed of dependencies.files)
      if (!needed.error) this.note(diagnose(this.workspace.library, needed));
  }

  /** Makes a scene's nodes, outside any tree so that no hook runs, and notes what only they can show. */
  instantiate(file: ProjectFile): { root: Instance; problems: readonly Problem[] } {
    const { library } = this.workspace;
    const made = instantiate(library, library.planOf(file));
    this.note(made.problems.map(toDiagnostic));
    return made;
  }
}
