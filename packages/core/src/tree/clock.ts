import { hook } from "../properties/hook.ts";
import { untracked } from "../reactive/context.ts";
import { ref } from "../reactive/ref.ts";
import { DEVICES } from "./devices.ts";
import { FrameList } from "./frame-list.ts";
import { runHook } from "./hooks.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";
import { runsWhile } from "./process-mode.ts";
import type { SceneTree } from "./scene-tree.ts";
import { MEMBERS } from "./tree-members.ts";
import { peekSetting } from "./tree-settings.ts";

export const CLOCK = Symbol("clock");

/** Sixty frames of a sixtieth of a second add up to a little less than one. */
export const ROUNDING = 1e-9;

/** Hands a tree's time to its nodes. */
export class Clock {
  readonly paused = ref(false);
  readonly timeScale = ref(1);
  /** The value of `paused`, for loops that must not subscribe to it. */
  isPaused = false;
  /** Runs at the end of each frame. */
  afterFrame: ((seconds: number) => void) | undefined;
  readonly #frames: FrameList;
  readonly #tree: SceneTree;
  /** The time that is too short for another fixed step. */
  #spare = 0;

  constructor(tree: SceneTree) {
    this.#tree = tree;
    this.#frames = new FrameList(tree);
  }

  advance(realSeconds: number): void {
    const tree = this.#tree;
    const { [MEMBERS]: members, [DEVICES]: devices, root } = tree;
    const seconds = realSeconds * untracked(() => this.timeScale.value);
    const wasPaused = this.isPaused;
    // A node that a pause sets running starts with the next frame. Otherwise the press that opens a menu would close it.
    const runs = (node: Node): boolean =>
      node[STATE].tree === tree &&
      runsWhile(node, wasPaused) &&
      (this.isPaused === wasPaused || runsWhile(node, this.isPaused));

    const step = 1 / (peekSetting(tree, "fixedStepsPerSecond") ?? 60);
    const count = Math.floor(
      (this.#spare += Number.isFinite(seconds) ? Math.max(0, seconds) : 0) / step + ROUNDING,
    );
    this.#spare -= count * step;
    for (let i = 0; i < count && (i === 0 || members.stepping.size > 0); i++) {
      devices.during("step", () => {
        for (const node of untracked(() => members.stepping.inOrder(root)))
          if (runs(node)) runHook(node, hook.fixedProcess, step);
      });
    }
    devices.during("frame", () => this.#frames.run(seconds, this.isPaused, wasPaused, runs));
    this.afterFrame?.(seconds);
  }
}
