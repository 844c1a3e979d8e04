import { ref } from "#core/index.js";
import type { ProjectExports } from "#core/inner/index.js";
import type { ModuleProblem } from "../model/classes.ts";
import { messageOf } from "../model/saving.ts";
import type { Cleanup, EditorPlugin } from "./api.ts";
import { createEditorApi } from "./editor-api.ts";
import type { Workbench } from "./workbench.ts";
import { stackOf } from "./source-places.ts";

export interface LoadedCode extends ProjectExports {
  readonly classes: Readonly<Record<string, unknown>>;
  /** By the name that a problem with one is listed under. */
  readonly plugins: ReadonlyMap<string, EditorPlugin>;
  readonly problems: readonly ModuleProblem[];
}

const NO_CODE: LoadedCode = { classes: {}, plugins: new Map(), problems: [] };

/** The user's classes and plugins, which can be reloaded, or left out when they hang. */
export class ProjectCode {
  readonly isSuspended = ref(false);
  readonly current = ref(NO_CODE);
  readonly #bench: Workbench;
  #load: () => Promise<LoadedCode> = async () => NO_CODE;
  #cleanups: Cleanup[] = [];
  #turn: Promise<unknown> = Promise.resolve();

  constructor(bench: Workbench) {
    this.#bench = bench;
    bench.signal.addEventListener("abort", () => this.#unplug());
  }

  /** Loads the code, from `load` if given, and makes the preview anew. Edits, selection and history stay. */
  reload(load = this.#load): Promise<void> {
    this.#load = load;
    const done = this.#turn.then(async () => {
      const release = this.#bench.hangGuard.hold();
      try {
        const code = this.isSuspended.value ? NO_CODE : await this.#load();
        await this.#bench.workspace.rebuild(code.classes, code);
        // Libraries and file types may have come or gone. A store that cannot be reached is reported when it is next needed.
        await this.#bench.workspace.refreshPaths().catch(() => {});
        this.#unplug();
        this.current.value = { ...code, problems: [...code.problems, ...this.#plug(code.plugins)] };
      } finally {
        release();
      }
    });
    this.#turn = done.catch(() => {});
    return done;
  }

  /** Resolves when the code that is being loaded, if any, is in use. */
  get loaded(): Promise<unknown> {
    return this.#turn;
  }

  resume(): Promise<void> {
    this.isSuspended.value = false;
    return this.reload();
  }

  #plug(plugins: LoadedCode["plugins"]): ModuleProblem[] {
    return [...plugins].flatMap(([file, plugin]) => {
      try {
        const cleanup = plugin(createEditorApi(this.#bench, (added) => this.#cleanups.push(added), file));
        if (typeof cleanup === "function") this.#cleanups.push(cleanup);
        return [];
      } catch (error) {
        return [{ file, message: `The plugin failed: ${messageOf(error)}`, stack: stackOf(error) }];
      }
    });
  }

  #unplug(): void {
    for (const cleanup of this.#cleanups.splice(0)) this.#bench.notices.attempt(cleanup);
  }
}
