import { Project } from "#core/standard-project.js";
import type { PackedScene } from "#core/project/scenes/packed-scene.js";
import type { Store } from "#core/project/stores/store.js";
import { ref } from "#core/reactive/ref.js";
import { SceneTree } from "#core/tree/scene-tree.js";
import { bakeEditedRegistries } from "../model/registry/baking.ts";
import type { Workbench } from "./workbench.ts";

export interface Game {
  readonly tree: SceneTree;
  readonly scene: PackedScene;
}

/** Runs the scene on show as a game, unsaved edits and all, in a project and a tree of its own. */
export class Playing {
  readonly game = ref<Game | undefined>(undefined);
  readonly #bench: Workbench;
  /** What games have saved. It lasts until the page is closed, and never reaches the project's files. */
  readonly #saves = new Map<string, Uint8Array>();
  #release: (() => void) | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  async start(): Promise<void> {
    const { workspace, tabs, editing, code, preferences, problems, hangGuard } = this.#bench;
    const path = tabs.staged?.document.path;
    if (path === undefined) return;
    editing.finish();
    await bakeEditedRegistries(workspace);
    const edited = new Map(
      workspace.documents
        .filter((document) => document.isDirty)
        .map((document) => [document.path, document.bytesFor(document.file.data)]),
    );
    const store: Store = {
      read: async (file, options) =>
        (file === path ? undefined : this.#saves.get(file)) ??
        edited.get(file) ??
        workspace.files.store.read(file, options),
      write: async (file, bytes) => void this.#saves.set(file, bytes),
    };
    const project = new Project({ store, codec: workspace.files.codec, classes: code.current.value.classes });
    // The editor lists the same problems already.
    project.diagnosed.connect(() => {});
    hangGuard.watch();
    const scene = await project.load(path as `${string}.scene.yaml`);
    this.stop();
    this.#release = hangGuard.hold();
    const tree = new SceneTree({ viewportSize: preferences.previewSize.value });
    problems.followGame(tree, path);
    this.game.value = { tree, scene };
  }

  stop(): void {
    for (const node of this.game.value?.tree.root.children ?? []) node.free();
    this.game.value = undefined;
    this.#release?.();
    this.#release = undefined;
  }
}
