import { isAbsolute, relative } from "node:path";
import { yamlCodec } from "#core/data.js";
import { FileError, type Diagnostic } from "#core/index.js";
import {
  Dependencies,
  diagnose,
  fileTypeOf,
  formatDiagnostic,
  instantiate,
  toDiagnostic,
  type Instance,
  type Problem,
  type ProjectFile,
} from "#core/inner/index.js";
import { DiskStore } from "#core/node.js";
import { Workspace } from "../model/workspace.ts";
import { loadComponents, type Components } from "./load-components.ts";
import type { AppConfig } from "../server/compilation.ts";
import { BrowserStandIn } from "./browser-stand-in.ts";
import { appFrom, findApp } from "./vite-config.ts";

/** A project folder as the command line sees it, with all that has been found wrong in it. */
export class OpenProject {
  readonly workspace: Workspace;
  readonly folder: string;
  readonly components: Components;
  /** Whether a file that nothing uses has an error, which has been let pass. */
  hasUnusedFault = false;
  readonly #browser: BrowserStandIn;
  readonly #diagnostics = new Map<string, Diagnostic>();
  /** The messages about code that has failed here, but may work in a browser. */
  readonly #excused = new Set<string>();
  #usesSeen: number;

  /** `config` comes from a running Vite. Without it, the configuration is looked for. */
  static async open(folder: string, config?: AppConfig): Promise<OpenProject> {
    const app = await (config ? appFrom(folder, config) : findApp(folder));
    const browser = new BrowserStandIn();
    return new OpenProject(app.folder, await loadComponents(app, browser, !!config), browser);
  }

  private constructor(folder: string, components: Components, browser: BrowserStandIn) {
    this.folder = folder;
    this.components = components;
    this.workspace = new Workspace(
      new DiskStore(folder),
      yamlCodec,
      components.exports.classes,
      components.exports,
    );
    this.#browser = browser;
    this.#usesSeen = browser.uses;
    this.note(components.diagnostics);
  }

  /** Whether a file uses code that could not be run here. */
  get needsBrowser(): boolean {
    return this.#excused.size > 0;
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  get diagnostics(): Diagnostic[] {
    return [...this.#diagnostics.values()].sort(
      (a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  /** Call it right after running the code that they are about. */
  note(diagnostics: readonly Diagnostic[]): void {
    const hasUsedBrowser = this.#browser.uses > this.#usesSeen;
    this.#usesSeen = this.#browser.uses;
    for (const diagnostic of diagnostics)
      this.#diagnostics.set(formatDiagnostic(diagnostic), this.#excusing(diagnostic, hasUsedBrowser));
  }

  /** An error becomes a warning if it may only be that there is no browser. */
  #excusing(diagnostic: Diagnostic, hasUsedBrowser: boolean): Diagnostic {
    const { message } = diagnostic;
    const unknown = /^Unknown class "(?:[^"]*\/)?([^"]+)"/.exec(message)?.[1];
    const home = [...this.components.unchecked].find(
      ([, text]) => unknown && text.split(/[^\p{L}\d_$]+/u).includes(unknown),
    );
    const thrown = /^(?:Making a|A hook of) .*? threw: (.*)/s.exec(message)?.[1];
    if (
      !home &&
      !(
        thrown !== undefined &&
        (hasUsedBrowser || this.#browser.isMissedIn(thrown) || this.#excused.has(message))
      )
    )
      return diagnostic;
    this.#excused.add(message);
    return {
      ...diagnostic,
      severity: "warning",
      message: home
        ? `This ${unknown} is not checked, because ${home[0]} runs only in a browser.`
        : `This is not checked, because its code runs only in a browser: ${thrown}`,
    };
  }

  /** Reads a scene or a resource that was named on the command line. Throws if it cannot be used. */
  async file(given: string): Promise<ProjectFile> {
    const path = isAbsolute(given) ? relative(this.folder, given) : given;
    if (!this.workspace.isDocument(path) || fileTypeOf(path) === "registry")
      throw new FileError(path, "Expected a .scene.yaml or a .res.yaml file.");
    const file = await this.workspace.prepare(path);
    if (file.error) throw file.error;
    if (file.type === "scene") this.workspace.catalog.scenes.compile(file);
    return file;
  }

  /** Notes what is wrong in a file and in those that it needs. */
  diagnose(file: ProjectFile): void {
    const dependencies = new Dependencies(this.workspace.catalog, file);
    dependencies.missing();
    for (const needed of dependencies.files)
      if (!needed.error) this.note(diagnose(this.workspace.catalog, needed));
  }

  /** Makes a scene's nodes, outside any tree so that no hook runs, and notes what only they can show. */
  instantiate(
    file: ProjectFile,
    note = this.note.bind(this),
  ): { root: Instance; problems: readonly Problem[] } {
    const { catalog } = this.workspace;
    const made = instantiate(catalog, catalog.planOf(file));
    note(made.problems.map(toDiagnostic));
    return made;
  }
}
