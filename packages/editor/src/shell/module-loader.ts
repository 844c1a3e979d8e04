import { exportsIn, type ModuleProblem } from "../model/classes.ts";
import { messageOf } from "../model/saving.ts";
import type { ModuleTable } from "../model/service-protocol.ts";
import type { EditorPlugin } from "../workbench/api.ts";
import type { LoadedCode } from "../workbench/project-code.ts";
import { stackOf } from "../workbench/source-places.ts";
import { pathInLibrary } from "#core/inner/index.js";

type Exports = Record<string, unknown>;

/** Imports the project's modules. One that fails is reported, and its last good version stays in use. */
export class ModuleLoader {
  /** What Vite last said was wrong with a module. A failed import itself says only that it failed. */
  compileError: { readonly file: string; readonly message: string } | undefined;
  readonly #lastGood = new Map<string, Exports>();

  async load(table: ModuleTable): Promise<LoadedCode> {
    const { components, plugins, diagnostics } = table;
    const problems = diagnostics.map((diagnostic): ModuleProblem => ({
      ...diagnostic,
      position: diagnostic,
    }));
    const [componentModules, pluginModules] = await Promise.all([
      this.#importAll(components, problems),
      this.#importAll(plugins, problems),
    ]);
    const found = exportsIn(componentModules, table);
    const functions = new Map<string, EditorPlugin>();
    for (const [file, { default: plugin }] of pluginModules) {
      if (typeof plugin === "function") functions.set(file, plugin as EditorPlugin);
      else
        problems.push({
          file,
          message:
            "An editor plugin needs a function as its default export: export default (editor) => { … }.",
        });
    }
    return {
      ...found.exports,
      classes: found.exports.classes ?? {},
      plugins: functions,
      problems: [...problems, ...found.problems],
    };
  }

  async #importAll(
    table: ModuleTable["components"],
    problems: ModuleProblem[],
  ): Promise<Map<string, Exports>> {
    const results = await Promise.allSettled(Object.values(table).map((load) => load()));
    const modules = new Map<string, Exports>();
    for (const [i, file] of Object.keys(table).entries()) {
      const result = results[i];
      if (result?.status === "fulfilled") this.#lastGood.set(file, result.value);
      else
        problems.push({
          file,
          message: await this.#explain(file, result?.reason),
          stack: stackOf(result?.reason),
        });
      const exports = this.#lastGood.get(file);
      if (exports) modules.set(file, exports);
    }
    return modules;
  }

  async #explain(file: string, error: unknown): Promise<string> {
    const isFetchFailure = error instanceof TypeError && /import/i.test(error.message);
    // Vite's account comes over another connection, and may be a moment behind.
    for (let waited = 0; isFetchFailure && !this.compileError && waited < 10; waited++)
      await new Promise((resolve) => setTimeout(resolve, 30));
    const compileError = isFetchFailure ? this.compileError : undefined;
    const cause = !compileError
      ? messageOf(error)
      : compileError.file.endsWith(pathInLibrary(file))
        ? compileError.message
        : `It imports ${compileError.file.split("/").at(-1)}, which has an error.`;
    return `This module cannot be loaded${this.#lastGood.has(file) ? ", so its last good version is in use" : ""}. ${cause}`;
  }
}
