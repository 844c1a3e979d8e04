import { areaDrawn, followShownArea } from "./drawn-area.ts";
import { checkArgument } from "../reactive/arguments.ts";
import { Container, type Application, type RenderOptions, type Ticker } from "pixi.js";
import { showTooltips } from "../controls/widgets/tooltip.ts";
import { flush } from "../reactive/queue.ts";
import { disposeViews } from "../tree/holding.ts";
import { STATE } from "../tree/node-state.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import { EVENTS } from "../tree/tree-events.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { Culler } from "./culling.ts";
import { bridgeGamepads } from "./gamepads.ts";
import { bridgeInput } from "./input-bridge.ts";
import { addLatePipes } from "./late-pipes.ts";
import { Mirror } from "./mirror.ts";
import { TextQuality } from "./text-quality.ts";
import { View } from "./view.ts";

/** For `mount`. */
export interface MountOptions {
  /** Where in the application the tree goes. The stage by default. */
  readonly parent?: Container;
  /** Whether the tree gets the pointer, the keyboard and gamepads, tooltips, and elements for screen readers. True by default. */
  readonly input?: boolean;
  /** Whether `tree.viewportSize` follows the size of the screen. True by default. */
  readonly fitScreen?: boolean;
}

/** A tree that is on show. */
export interface Mount {
  /** Holds all that the tree shows. Move, scale or filter it as you like. */
  readonly container: Container;
  /** Takes the tree out of the application again. Its nodes stay as they are. */
  unmount(): void;
}

/**
 * Shows a tree in a Pixi application, and gives it the application's frames and input.
 *
 * @example
 * const { unmount } = mount(tree, app);
 */
export function mount(tree: SceneTree, app: Application, options: MountOptions = {}): Mount {
  checkArgument("mount", "tree", tree, SceneTree);
  checkArgument("mount", "app", app, {});
  checkArgument("mount", "options", options, { parent: { addChild: "a function" } });
  const { renderer } = app;
  if (!renderer)
    throw new Error("mount needs an application that has started. Call `await app.init()` first.");
  if (tree.root[STATE].view)
    throw new Error("This tree is already mounted. Unmount it first, or make a second tree.");
  const { parent = app.stage, input = true, fitScreen = true } = options;
  const ending = new AbortController();
  const onEnd = (action: () => unknown): void => ending.signal.addEventListener("abort", action);
  const unmount = (): void => ending.abort();

  const container = parent.addChild(new Container({ label: "toolmode" }));
  const text = new TextQuality(tree, app, container, ending.signal);
  const root = new View(tree.root, undefined, { text, renderer, culler: new Culler(), moves: [] });
  container.addChild(root.object);
  container.on("destroyed", unmount);
  const mirror = input ? new Mirror(tree, app, container, ending.signal) : undefined;
  if (mirror) bridgeInput(tree, app, container, mirror, ending.signal);
  if (input) bridgeGamepads(tree, app, ending.signal);
  if (input) onEnd(showTooltips(tree));

  const onResize = (): void => {
    if (fitScreen) tree.viewportSize = { x: renderer.screen.width, y: renderer.screen.height };
  };
  renderer.on("resize", onResize);
  onResize();

  const noteShown = followShownArea(tree, ending.signal);
  // Flushing before each render is what shows a change made earlier in the same frame.
  function prerender(frame: RenderOptions): void {
    if (ending.signal.aborted) return;
    const need = areaDrawn(frame, container, root.object, renderer);
    if (need) noteShown(need);
    text.update();
    flush();
    addLatePipes(renderer);
    mirror?.align();
    if (need) root.culler.update(root, need);
    for (const sorter of root.moves.splice(0)) sorter.followMoves();
  }
  const hooks = { prerender, destroy: unmount };
  const runners = [renderer.runners.prerender, renderer.runners.destroy];
  for (const runner of runners) runner.add(hooks);

  // On the ticker only while some node has `onProcess`.
  const onTick = (ticker: Ticker): void => tree.process(ticker.deltaMS / 1000);
  const setProcessing = (isOn: boolean): void =>
    void (isOn ? app.ticker?.add(onTick) : app.ticker?.remove(onTick));
  tree[EVENTS].on("processing", setProcessing);
  if (tree[MEMBERS].processing.size > 0) setProcessing(true);

  onEnd(() => {
    tree[EVENTS].off("processing", setProcessing);
    setProcessing(false);
    // Later, because a runner that loses an item while it runs skips the next one.
    queueMicrotask(() => runners.forEach((runner) => runner.items && runner.remove(hooks)));
    renderer.off("resize", onResize);
    disposeViews(tree.root);
    container.destroy();
  });
  flush();
  return { container, unmount };
}
