import { FileError, type Store } from "#core/index.js";
import { runGame, type Game } from "#core/inner/game.js";
import {
  DESCRIBE,
  openAppProject,
  projectPath,
  type AppProject,
  type ProjectExports,
  type ReadOptions,
} from "#core/inner/index.js";
import type { PlayRequest, PlaySession } from "../model/play-protocol.ts";
import { LiveTree } from "./live-tree.ts";

const STEP_SECONDS = 1 / 60;
/** Releases get through, or a key that was held when the game was paused would stay down. */
const HELD_BACK = ["pointerdown", "pointermove", "wheel", "keydown", "click", "beforeinput"];

/** The project of a game that is being played. What it saves never reaches the project's files. */
export function playProject(request: PlayRequest, loadCode: () => Promise<ProjectExports>): AppProject {
  const files: Store = {
    async read(given, options?: ReadOptions) {
      const found = await request.read(projectPath(given), options?.isAnyType);
      if (found && "message" in found) throw new FileError(found.file, found.message, found);
      // A copy, since the editor's bytes are of another page's class.
      return found && new Uint8Array(found);
    },
  };
  const withSaves: Store = {
    async read(path, options) {
      const saved = request.saves.get(projectPath(path));
      return saved ? new Uint8Array(saved) : files.read(path, options);
    },
    write: async (path, bytes) => void request.saves.set(projectPath(path), bytes),
  };
  return openAppProject(files, withSaves, loadCode, ({ diagnosed }) =>
    diagnosed.connect(request.onDiagnostic),
  );
}

/** `what` says whose error it is, such as `"/root/Hero" (Hero) threw`. */
export function reportError(request: PlayRequest, what: string, error: unknown): void {
  const stacks = [(error as Error | undefined)?.cause, error].map(
    (each) => (each as Error | undefined)?.stack ?? "",
  );
  request.onError(`${what}: ${error instanceof Error ? error.message : String(error)}`, stacks.join("\n"));
}

function sessionOf({ app, tree, stop }: Game, events: EventTarget): PlaySession {
  const live = new LiveTree(tree);
  const ending = new AbortController();
  let isPaused = false;
  function holdBack(event: Event): void {
    const { ctrlKey, metaKey } = event as KeyboardEvent;
    if (!isPaused || ctrlKey || metaKey) return;
    event.stopImmediatePropagation();
    if (event.type === "beforeinput") event.preventDefault();
  }
  for (const type of HELD_BACK)
    events.addEventListener(type, holdBack, { capture: true, signal: ending.signal });
  return {
    setPaused(value) {
      isPaused = value;
      if (isPaused) app.stop();
      else app.start();
    },
    step() {
      tree.process(STEP_SECONDS);
      app.render();
    },
    rows: (expanded) => live.rows(expanded),
    inspect: (id) => live.inspect(id),
    stop: () => (ending.abort(), stop()),
  };
}

/** Runs a game as `startGame` does, in `parent` or in the whole page, and tells the editor how it goes. */
export async function playGame(
  request: PlayRequest,
  project: AppProject,
  parent?: HTMLElement,
): Promise<Game | undefined> {
  function beforeStart(game: Game): void {
    game.tree.errored.connect(({ node, error }) => reportError(request, `${node[DESCRIBE]()} threw`, error));
  }
  try {
    const game = await runGame(
      { load: project.load, windowSize: request.windowSize, beforeStart },
      { parent, scene: request.scene },
    );
    request.onStarted(sessionOf(game, parent ?? window));
    return game;
  } catch (error) {
    reportError(request, "the game could not be started", error);
    return undefined;
  }
}
