import { fork } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic, Vec2 } from "#core/index.js";
import type { FileKind } from "#core/inner/index.js";
import type { ClassSource } from "../model/classes.ts";
import { EDITOR_DIST } from "./resolve-runtime.ts";
import type { Alias, UserConfig } from "vite";

export const TYPES_FILE = "toolmode-env.d.ts";

/** What it takes to run components as the app's Vite does. It can be sent to another process. */
export interface AppConfig {
  readonly root: string;
  readonly configFile?: string | undefined;
  readonly mode?: string;
  /** These two may have been given in code, and so not be in the file. */
  readonly alias?: readonly Pick<Alias, "find" | "replacement">[];
  readonly define?: Readonly<Record<string, string>>;
}

export function portableParts({ resolve, define = {} }: UserConfig): Pick<AppConfig, "alias" | "define"> {
  const given = resolve?.alias ?? [];
  const aliases: readonly Alias[] = Array.isArray(given)
    ? given
    : Object.entries(given).map(([find, replacement]) => ({ find, replacement }));
  return {
    alias: aliases
      .filter((alias) => typeof alias.replacement === "string" && !("customResolver" in alias))
      .map(({ find, replacement }) => ({ find, replacement })),
    define: Object.fromEntries(
      Object.entries(define).map(([name, value]) => [
        name,
        typeof value === "string" ? value : String(JSON.stringify(value)),
      ]),
    ),
  };
}

export interface CompiledDocument {
  /** The document as JSON. A registry has been baked. */
  readonly text: string;
  readonly kind: FileKind;
  /** The JSON of its compiled form. A project with errors, a registry or unchecked code has none. */
  readonly compiled: string | undefined;
  /** Whether that form connects any signals. */
  readonly hasConnections: boolean;
  /** The classes that it needs. One with no source is built in. */
  readonly classes: readonly (readonly [name: string, source: ClassSource | null])[];
}

/** A project, checked and ready to bundle. */
export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  readonly documents: Readonly<Record<string, CompiledDocument>>;
  /** Images, with their sizes, fonts, and what parsers have attached. */
  readonly assets: readonly {
    readonly path: string;
    readonly isUsed: boolean;
    readonly size: Vec2 | undefined;
    /** Those of an attachment, which is no file on disk. */
    readonly bytes?: Uint8Array | undefined;
    /** For an attachment that is the whole of the parsed file, as a sound is: that file. */
    readonly copyOf?: string | undefined;
  }[];
  /** The modules that export classes, or may. */
  readonly components: readonly string[];
  /** For those of them that export a file type too, the names of their classes' exports. */
  readonly besideParsers: Readonly<Record<string, readonly string[]>>;
  /** Those of the file types. */
  readonly extensions: readonly string[];
  /** The files that parsers have read besides their own. */
  readonly parserSources: readonly string[];
  /** Whether some of the project's code runs only in a browser, so that its files must be worked out there. */
  readonly needsBrowser: boolean;
  /** The classes that are exported under another name than their own. */
  readonly renamed: readonly (readonly [name: string, source: ClassSource])[];
  /** The classes that properties ask for by name. */
  readonly askedFor: readonly string[];
  readonly types: string;
}

export interface CompileRequest {
  readonly folder: string;
  /** Without it, the configuration is looked for as the command line does. */
  readonly app?: AppConfig | undefined;
}

/** In a process of its own, since components run for it, and may leave timers or globals behind. */
export function compile({ folder, app }: CompileRequest): Promise<Compilation> {
  return new Promise((resolve, reject) => {
    const child = fork(`${EDITOR_DIST}/compile.js`, [], {
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    child.send({ folder, app });
    child.once("message", (compilation) => (resolve(compilation as unknown as Compilation), child.kill()));
    child.once("error", reject);
    child.once("exit", () =>
      reject(new Error(`The project in ${folder} could not be compiled. Run "toolmode check" there.`)),
    );
  });
}

/** Leaves a file that is right alone, so that no watcher wakes for it. */
export function saveTypes(folder: string, types: string): void {
  const path = join(folder, TYPES_FILE);
  if (!existsSync(path) || readFileSync(path, "utf8") !== types) writeFileSync(path, types);
}
