import { ref, type LoadProgress } from "#core/index.js";
import type { ProjectFile } from "#core/inner/index.js";
import type { Workspace } from "../model/workspace.ts";
import { attempt } from "./storage.ts";

/** From these sizes on, a step holds the page long enough for the user to wonder. */
const LARGE_FILE_BYTES = 1_000_000;
const LARGE_SCENE_NODES = 5000;

/** How far the bar is when each step begins, by the time that each takes in a large scene. */
const SHARES = { parsing: 0.05, planning: 0.4, fetching: 0.55, building: 0.65 };

export interface Progress {
  /** From 0 to 1. */
  readonly share: number;
  readonly text: string;
}

/** Resolves once the page has been drawn. A hidden page never is, so it does not wait long. */
function painted(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 200);
  });
}

/** Gets the file that the user is waiting for ready to show, and lets the page draw before each long step. */
export class Loading {
  readonly progress = ref<Progress | undefined>(undefined);
  readonly #workspace: Workspace;
  #latest: { readonly path: string } | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    workspace.files.beforeParsing = (path, byteCount) =>
      path === this.#latest?.path &&
      byteCount >= LARGE_FILE_BYTES &&
      this.#begin("parsing", `Reading ${path}`);
  }

  /** Calls `show` with the file, and with whether no other has been asked for since. */
  async load<Shown>(path: string, show: (file: ProjectFile, isLatest: boolean) => Shown): Promise<Shown> {
    const workspace = this.#workspace;
    const request = (this.#latest = { path });
    const isLatest = (): boolean => this.#latest === request;
    const onProgress = ({ loaded, total }: LoadProgress): void => {
      const share = SHARES.fetching + ((SHARES.building - SHARES.fetching) * loaded) / total;
      if (isLatest() && loaded < total)
        this.progress.value = { share, text: `Loading ${loaded} of ${total} files` };
    };
    try {
      await workspace.files.fetch([path]);
      if (isLatest() && this.progress.value) await this.#begin("planning", `Working out ${path}`);
      const file = await workspace.prepare(path, onProgress);
      // Now, behind the bar, rather than at the first save.
      file.source?.locate([]);
      const count = nodeCountOf(workspace, file);
      if (isLatest() && count >= LARGE_SCENE_NODES)
        await this.#begin("building", `Making ${count.toLocaleString("en")} nodes`);
      return show(file, isLatest());
    } finally {
      if (isLatest()) this.progress.value = this.#latest = undefined;
    }
  }

  #begin(step: keyof typeof SHARES, text: string): Promise<void> {
    this.progress.value = { share: SHARES[step], text };
    return painted();
  }
}

export function isLarge(workspace: Workspace, file: ProjectFile): boolean {
  return nodeCountOf(workspace, file) >= LARGE_SCENE_NODES;
}

/** None for a file that is no scene, or that cannot be used. Its tab says why. */
function nodeCountOf({ catalog }: Workspace, file: ProjectFile): number {
  return (file.type === "scene" && attempt(() => catalog.planOf(file).nodeCount)) || 0;
}
