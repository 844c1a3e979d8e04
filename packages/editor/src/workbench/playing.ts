import { FileError, ref, type Diagnostic } from "#core/index.js";
import type { LiveNode, LiveRow, PlayRequest, PlaySession } from "../model/play-protocol.ts";
import { isDataPath, isForGames, isShippedData, whyNotShipped } from "../model/project-settings.ts";
import { bakedBytes, bakeEditedRegistries } from "../model/registry/baking.ts";
import type { Workbench } from "./workbench.ts";

/** How often the panels look at a running game. */
const REFRESH_MILLISECONDS = 125;

/** One run of a game, from Play to Stop. */
export class Game {
  readonly request: PlayRequest;
  /** Undefined while the game loads, and if that has failed. */
  readonly session = ref<PlaySession | undefined>(undefined);
  readonly isPaused = ref(false);
  readonly selected = ref<number | undefined>(undefined);
  readonly expanded = ref<ReadonlyMap<number, boolean>>(new Map());
  readonly #looks = ref(0);
  readonly #timer = setInterval(() => this.#looks.value++, REFRESH_MILLISECONDS);
  #hasEnded = false;

  constructor(request: Omit<PlayRequest, "onStarted">) {
    this.request = {
      ...request,
      onStarted: (session) => {
        if (this.#hasEnded) return session.stop();
        this.session.value = session;
        session.setPaused(this.isPaused.value);
      },
    };
  }

  get rows(): readonly LiveRow[] {
    void this.#looks.value;
    return this.session.value?.rows(this.expanded.value) ?? [];
  }

  get selectedNode(): LiveNode | undefined {
    void this.#looks.value;
    return this.selected.value === undefined ? undefined : this.session.value?.inspect(this.selected.value);
  }

  setPaused(isPaused: boolean): void {
    this.isPaused.value = isPaused;
    this.session.value?.setPaused(isPaused);
  }

  step(): void {
    this.setPaused(true);
    this.session.value?.step();
    this.#looks.value++;
  }

  end(): void {
    this.#hasEnded = true;
    clearInterval(this.#timer);
    this.session.value?.stop();
  }
}

/** Runs a scene as a game, unsaved edits and all. The viewport gives it its place. */
export class Playing {
  readonly game = ref<Game | undefined>(undefined);
  /** The page to run games in. Without one, as in an embedded editor, they run in this page with its classes. */
  pageUrl: string | undefined;
  onShortcut: PlayRequest["onShortcut"] = () => {};
  readonly #bench: Workbench;
  /** What games have saved. It lasts until the page is closed, and never reaches the project's files. */
  readonly #saves = new Map<string, Uint8Array>();
  #release: (() => void) | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  /** Plays a scene, or without one the main scene. */
  async start(scene: string | undefined): Promise<void> {
    const { workspace, editing, settings, problems, hangGuard } = this.#bench;
    editing.finish();
    await bakeEditedRegistries(workspace);
    this.stop();
    // What the last game saved over a file of the project would hide the user's edits to it.
    for (const path of [...workspace.paths.value, scene ?? ""]) this.#saves.delete(path);
    this.#release = hangGuard.hold();
    const report = problems.followGame(scene ?? settings.current.mainScene);
    this.game.value = new Game({
      scene,
      windowSize: settings.playWindow,
      saves: this.#saves,
      read: (path, isForParser = false) => this.#read(path, isForParser, report.onDiagnostic),
      onShortcut: (event) => this.onShortcut(event),
      ...report,
    });
  }

  stop(): void {
    const game = this.game.value;
    this.game.value = undefined;
    this.#release?.();
    this.#release = undefined;
    game?.end();
  }

  async #read(
    path: string,
    isForParser: boolean,
    warn: (diagnostic: Diagnostic) => void,
  ): ReturnType<PlayRequest["read"]> {
    const { workspace, settings } = this.#bench;
    if (this.pageUrl && !isForParser && !isForGames(path)) return undefined;
    const document = workspace.documentAt(path);
    try {
      const baked = await bakedBytes(workspace, path);
      if (baked) return baked;
      if (document?.isDirty && !document.file.error)
        return document.isUnborn ? undefined : document.bytesFor(document.file.data);
      const bytes = await workspace.files.store.read(path);
      if (
        bytes &&
        this.pageUrl &&
        !isForParser &&
        isDataPath(path) &&
        !isShippedData(path, settings.current.dataFolders)
      )
        warn({ severity: "warning", file: path, line: 1, column: 1, message: whyNotShipped(path) });
      return bytes;
    } catch (error) {
      if (error instanceof FileError) return error.diagnostic;
      throw error;
    }
  }
}
