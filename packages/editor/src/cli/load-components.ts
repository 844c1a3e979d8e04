import { existsSync, readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type { Diagnostic } from "#core/index.js";
import { pathInLibrary, type Position } from "#core/inner/index.js";
import { exportsIn, type FoundExports } from "../model/classes.ts";
import { messageOf } from "../model/saving.ts";
import { fileAt, libraryNames, projectSources, type Places } from "../server/project-folder.ts";
import { BrowserStandIn } from "./browser-stand-in.ts";
import { startRunner } from "./module-runner.ts";
import type { App } from "./vite-config.ts";

export interface Components extends Omit<FoundExports, "problems"> {
  readonly places: Places;
  readonly diagnostics: readonly Diagnostic[];
  /** The text of each module whose classes only a browser can tell, by its path. */
  readonly unchecked: ReadonlyMap<string, string>;
}

/**
 * Runs the project's components in this process, and gives their classes. One that fails is a diagnostic.
 * `isBundled` says that a bundler, which may have more plugins, will look at their imports too.
 */
export async function loadComponents(
  app: App,
  browser: BrowserStandIn,
  isBundled: boolean,
): Promise<Components> {
  const places = await projectSources(app.folder);
  const { components, libraries } = places;
  const modules = new Map<string, Record<string, unknown>>();
  const diagnostics = [...libraries.diagnostics];
  const unchecked = new Map<string, string>();
  /** A module that fails gives the same error to each that imports it. */
  const excused = new Set<unknown>();
  const textOf = (file: string): string => readFileSync(fileAt(places, file), "utf8");
  const runner = components.length > 0 ? await startRunner(app, libraries, browser) : undefined;
  // A component may start work that fails here, such as fetching a sound.
  process.on("unhandledRejection", () => {});
  for (const file of components) {
    const { uses } = browser;
    try {
      const exports = (await runner?.import(fileAt(places, file))) ?? {};
      modules.set(file, exports);
      if (Object.values(exports).some(BrowserStandIn.isOne)) unchecked.set(file, textOf(file));
    } catch (error) {
      const syntaxError = syntaxErrorIn(app, fileAt(places, file));
      const { cause, ...position } = syntaxError ?? {
        cause: stripVTControlCharacters(messageOf(error)),
        ...positionIn(pathInLibrary(file), error),
      };
      const needsBrowser =
        !syntaxError &&
        (browser.uses > uses ||
          browser.isMissedIn(error) ||
          excused.has(error) ||
          (isBundled && isUnresolved(error)));
      if (needsBrowser) excused.add(error);
      // An app may keep the components of its page here too, which no scene needs.
      const isForPage =
        !needsBrowser && !syntaxError && file.endsWith("sx") && !/\bextends\b/.test(textOf(file));
      if (needsBrowser) unchecked.set(file, textOf(file));
      diagnostics.push({
        severity: needsBrowser || isForPage ? "warning" : "error",
        file,
        ...position,
        message: needsBrowser
          ? `This module runs only in a browser, so nodes and resources of its classes are not checked: ${cause}`
          : `This module cannot be loaded, so its classes are unknown: ${cause}`,
      });
    }
  }
  await runner?.close();
  const { problems, ...found } = exportsIn(modules, libraryNames(libraries));
  for (const problem of problems) diagnostics.push({ ...problem, severity: "error", line: 1, column: 1 });
  return { ...found, places, diagnostics, unchecked };
}

function isUnresolved(error: unknown): boolean {
  return /^(?:Cannot find (?:module|package)|Failed to load url)/.test(messageOf(error));
}

/** Vite 8's own account of one has no place for a .js file, and a drawing for a .ts file. Earlier ones give `loc`. */
function syntaxErrorIn({ vite }: App, path: string): (Position & { cause: string }) | undefined {
  // The module may have gone since it was listed, as when its library is being uninstalled.
  if (!("parseSync" in vite) || !existsSync(path)) return undefined;
  const text = readFileSync(path, "utf8");
  const [error] = vite.parseSync(path, text).errors;
  const lines = text.slice(0, error?.labels[0]?.start).split("\n");
  return error && { cause: error.message, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Where in a module an error arose: as Vite says for one that it cannot compile, or else from the stack. */
function positionIn(file: string, error: unknown): Position {
  const { loc, stack } = (error ?? {}) as { loc?: Position & { file?: string }; stack?: string };
  if (loc?.file?.endsWith(file)) return { line: loc.line, column: loc.column + 1 };
  const [, line = 1, column = 1] =
    /^:(\d+):(\d+)/.exec(
      String(stack)
        .split(file)
        .find((part) => /^:\d/.test(part)) ?? "",
    ) ?? [];
  return { line: Number(line), column: Number(column) };
}
