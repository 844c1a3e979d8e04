import { computed, ProjectSettings, ref, watch, type Vec2 } from "#core/index.js";
import {
  applySettings,
  detached,
  FORMAT,
  hasDesignSize,
  SETTINGS_PATH,
  stretchTo,
} from "#core/inner/index.js";
import { createFile } from "../model/file-operations.ts";
import { settingsOf } from "../model/project-settings.ts";
import { EditError } from "../model/transaction.ts";
import type { Workbench } from "./workbench.ts";

/** The window of a project that has no design size, until the user chooses another. */
const USUAL_WINDOW: Vec2 = { x: 1280, y: 720 };

/** The project's settings as the editor has them, and what they make of the game's screen. The preview obeys them. */
export class Settings {
  readonly #bench: Workbench;
  readonly #defaults = detached(() => new ProjectSettings());
  readonly #fetches = ref(0);
  readonly #own = computed(() => (void this.#fetches.value, settingsOf(this.#bench.workspace)));

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  /** The defaults, if the project has none. */
  get current(): ProjectSettings {
    return this.#own.value ?? this.#defaults;
  }

  /** The window that a game is played in, unless it stretches to the viewport as it would to a real one. */
  get playWindow(): Vec2 | undefined {
    return (
      this.#bench.preferences.previewSize.value ?? (hasDesignSize(this.current) ? undefined : USUAL_WINDOW)
    );
  }

  get screenSize(): Vec2 {
    return stretchTo(this.current, this.playWindow ?? this.current.designSize).viewport;
  }

  follow(): void {
    const { projection, workspace, notices } = this.#bench;
    const { tree } = projection;
    const options = { immediate: true, owner: tree.root };
    watch(this.#own, (settings) => applySettings(tree, settings), options);
    watch(
      () => this.screenSize,
      (size) => (tree.viewportSize = size),
      options,
    );
    watch(
      () => workspace.paths.value.includes(SETTINGS_PATH),
      (isThere) => isThere && notices.attempt(() => this.fetch()),
      options,
    );
  }

  async fetch(): Promise<void> {
    const { workspace, problems } = this.#bench;
    if (workspace.files.store.list && !workspace.paths.value.includes(SETTINGS_PATH)) return;
    await workspace.prepare(SETTINGS_PATH);
    this.#fetches.value++;
    problems.checkSoon();
  }

  /** Opens the settings in a tab, and makes their file if there is none. */
  async open(): Promise<void> {
    const { workspace, tabs } = this.#bench;
    if ((await workspace.prepare(SETTINGS_PATH)).isMissing) {
      const scenes = workspace.pathsOf("scene");
      const mainScene = scenes.includes(this.#defaults.mainScene)
        ? this.#defaults.mainScene
        : tabs.staged?.document.path;
      const type = workspace.catalog.classes.nameOf(ProjectSettings);
      await createFile(workspace, SETTINGS_PATH, { format: FORMAT, type, props: mainScene && { mainScene } });
    }
    await this.fetch();
    const { document } = await tabs.open(SETTINGS_PATH);
    if (!document.file.error && !this.#own.value)
      throw new EditError(
        `The settings need the name ${SETTINGS_PATH}, which a ${String(document.file.data.type)} has. Rename that file first.`,
      );
  }
}
