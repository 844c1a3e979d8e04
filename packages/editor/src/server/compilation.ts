import { fork } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Diagnostic } from "#core/project/diagnostic.js";
import type { Vec2 } from "#core/properties/geometry.js";
import type { ClassSource } from "../model/classes.ts";
import { EDITOR_DIST } from "./resolve-runtime.ts";

export const TYPES_FILE = "toolmode-env.d.ts";

/** A project, checked and ready to bundle. */
export interface Compilation {
  readonly diagnostics: readonly Diagnostic[];
  /** By path: the document as JSON, and the classes that it names. One with no source is built in. */
  readonly documents: Readonly<
    Record<
      string,
      {
        readonly text: string;
        /** The JSON of its compiled form. A project with errors or a registry has none. */
        readonly compiled: string | undefined;
        readonly classes: readonly (readonly [name: string, source: ClassSource | null])[];
      }
    >
  >;
  readonly images: readonly {
    readonly path: string;
    readonly isUsed: boolean;
    readonly size: Vec2 | undefined;
  }[];
  readonly types: string;
}

/** In a process of its own, since components run for it, and may leave timers or globals behind. */
export function compile(folder: string): Promise<Compilation> {
  return new Promise((resolve, reject) => {
    const child = fork(`${EDITOR_DIST}/compile.js`, [folder], {
      execArgv: [],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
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
