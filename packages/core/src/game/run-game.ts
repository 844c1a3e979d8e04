import { checkArgument } from "../reactive/arguments.ts";
import { Application } from "pixi.js";
import { facesOf, whenLoaded } from "../pixi/fonts.ts";
import { mount } from "../pixi/mount.ts";
import { isMissingFile } from "../project/load-errors.ts";
import { SETTINGS_PATH } from "../project/paths.ts";
import type { LoadOptions } from "../project/project.ts";
import { addAutoloads, startScene } from "../project/scenes/current-scene.ts";
import { PackedScene } from "../project/scenes/packed-scene.ts";
import type { Vec2 } from "../properties/geometry.ts";
import { describeValue } from "../properties/property.ts";
import { ProjectSettings } from "../resources/project-settings.ts";
import type { Resource } from "../resources/resource.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import { showLoading } from "./loading-screen.ts";
import { fillFrame } from "./screen.ts";

/** For `startGame`. */
export interface GameOptions {
  /** The element to fill, which needs a height of its own. By default, the whole window. */
  readonly parent?: HTMLElement;
  /** The path of the scene to start with. By default, the main scene of the project settings. */
  readonly scene?: string;
}

/** A game that is running. */
export interface Game {
  /** The Pixi application that shows it. Its screen is in the scene's units. */
  readonly app: Application;
  /** The tree that its scene is in. */
  readonly tree: SceneTree;
  /** Frees its nodes, and takes it off the page. */
  stop(): void;
}

/** What differs between a page that starts a game and the editor that plays one. */
export interface GameHost {
  load(path: string, options?: LoadOptions): Promise<Resource>;
  readonly windowSize?: Vec2 | undefined;
  /** Called before any of the game's nodes is made. */
  beforeStart?(game: Game): void;
}

async function settingsOf({ load }: GameHost): Promise<ProjectSettings> {
  const loaded = await load(SETTINGS_PATH).catch((error: unknown) => {
    if (!isMissingFile(error)) throw error;
  });
  // A project may have a file of that name for something of its own.
  return loaded instanceof ProjectSettings ? loaded : new ProjectSettings();
}

export async function runGame(host: GameHost, options: GameOptions = {}): Promise<Game> {
  checkArgument("startGame", "options", options, { scene: "a string" });
  const { parent, scene } = options;
  if (parent !== undefined && !(parent instanceof HTMLElement))
    throw new TypeError(
      `The parent of a game cannot be ${describeValue(parent)}. Give an element of the page, or leave it out.`,
    );
  const frame = (parent ?? document.body).appendChild(document.createElement("div"));
  frame.style.cssText = `overflow:clip;${parent ? "position:relative;width:100%;height:100%" : "position:fixed;inset:0"}`;
  const loading = showLoading(frame);
  const ending = new AbortController();
  const onEnd = (action: () => unknown): void => ending.signal.addEventListener("abort", action);
  try {
    const settings = await settingsOf(host);
    const app = new Application();
    const [packed] = await Promise.all([
      host.load(scene ?? settings.mainScene, { type: PackedScene, onProgress: loading.advance }),
      app.init({
        autoStart: false,
        antialias: true,
        backgroundAlpha: settings.background.length > 7 ? 0 : 1,
      }),
      whenLoaded(facesOf(settings)),
    ]);
    const tree = new SceneTree({ settings });
    const game: Game = { app, tree, stop: () => (ending.abort(), frame.remove()) };
    frame.prepend(app.canvas);
    fillFrame({ app, tree, settings, frame, windowSize: host.windowSize }, ending.signal);
    // Mounted first, so that `onReady` sees text at its real size.
    const { unmount } = mount(tree, app, { fitScreen: false });
    onEnd(() => {
      for (const node of tree.root.children.toReversed()) node.free();
      unmount();
      app.destroy(true, { children: true });
    });
    host.beforeStart?.(game);
    addAutoloads(tree);
    startScene(tree, (packed as PackedScene).instantiate());
    app.start();
    loading.remove();
    return game;
  } catch (error) {
    ending.abort();
    loading.fail(error);
    throw error;
  }
}
