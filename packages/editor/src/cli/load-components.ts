import { readFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { createServer, parseSync } from "vite";
import type { Diagnostic, Position } from "#core/project/diagnostic.js";
import { classesIn, type ClassSource } from "../model/classes.ts";
import { messageOf } from "../model/saving.ts";
import { componentSources } from "../server/project-folder.ts";
import { shareRuntime } from "./share-runtime.ts";
import { userConfig } from "./vite-config.ts";

/** Runs the project's components in this process, and gives their classes. One that fails is a diagnostic. */
export async function loadComponents(folder: string): Promise<{
  classes: Record<string, unknown>;
  sources: ReadonlyMap<string, ClassSource>;
  diagnostics: Diagnostic[];
}> {
  const { components } = await componentSources(folder);
  if (components.length === 0) return { classes: {}, sources: new Map(), diagnostics: [] };
  // Pixi reads this as it is imported, and Node 20 does not have it.
  if (!("navigator" in globalThis)) Object.assign(globalThis, { navigator: { userAgent: "", platform: "" } });

  const { resolve, define, plugins } = await userConfig(folder);
  const server = await createServer({
    root: folder,
    configFile: false,
    logLevel: "silent",
    appType: "custom",
    resolve,
    define,
    plugins: [shareRuntime(folder), ...plugins.filter(({ name }) => !name.startsWith("toolmode"))],
    // Even if the project has installed another copy than the one that is running.
    ssr: { noExternal: ["toolmode"] },
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
    environments: { client: { optimizeDeps: { noDiscovery: true } } },
  });
  const modules = new Map<string, Record<string, unknown>>();
  const diagnostics: Diagnostic[] = [];
  try {
    for (const file of components) {
      try {
        modules.set(file, await server.ssrLoadModule(join(folder, file), { fixStacktrace: true }));
      } catch (error) {
        const { cause, ...position } = syntaxErrorIn(join(folder, file)) ?? {
          cause: stripVTControlCharacters(messageOf(error)),
          ...positionIn(file, error),
        };
        diagnostics.push({
          severity: "error",
          file,
          ...position,
          message: `This module cannot be loaded, so its classes are unknown: ${cause}`,
        });
      }
    }
  } finally {
    await server.close();
  }
  const { classes, sources, problems } = classesIn(modules);
  return {
    classes,
    sources,
    diagnostics: [
      ...diagnostics,
      ...problems.map((problem): Diagnostic => ({ ...problem, severity: "error", line: 1, column: 1 })),
    ],
  };
}

/** Vite's own account of one has no place for a .js file, and a drawing for a .ts file. */
function syntaxErrorIn(path: string): (Position & { cause: string }) | undefined {
  const text = readFileSync(path, "utf8");
  const [error] = parseSync(path, text).errors;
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
