import { hook } from "../properties/hook.ts";
import { detached } from "../reactive/context.ts";
import { report, watchResult } from "../reactive/owner.ts";
import { HAS_HOOK, isActive } from "./hooks.ts";
import { STATE, type Ticker } from "./node-state.ts";
import type { Node } from "./node.ts";
import { runsWhile } from "./process-mode.ts";
import type { SceneTree } from "./scene-tree.ts";
import { MEMBERS } from "./tree-members.ts";

type Call = Ticker["run"] | typeof hook.process | "onProcess";

/** Lists of the same length, which a loop reads far faster than it would a list of objects. */
interface Calls {
  readonly nodes: Node[];
  readonly calls: Call[];
  readonly tickers: (Ticker | undefined)[];
  readonly isRunning: boolean[];
}

/**
 * All that a frame calls, in order. A game has thousands of these, and looking at a node and its ancestors to see whether it
 * runs costs more than most of the calls do. So that is done only when something has changed.
 */
export class FrameList {
  readonly #tree: SceneTree;
  #known: Calls | undefined;

  constructor(tree: SceneTree) {
    this.#tree = tree;
    tree[MEMBERS].framesChanged = () => (this.#known = undefined);
  }

  /** `runs` says whether a node gets this frame. What is added during the frame starts with the next. */
  run(seconds: number, isPaused: boolean, wasPaused: boolean, runs: (node: Node) => boolean): void {
    detached(() => {
      const list = (this.#known ??= this.#gather(isPaused));
      if (isPaused !== wasPaused) this.#known = undefined;
      this.#call(list, seconds, runs);
    });
  }

  #call(list: Calls, seconds: number, runs: (node: Node) => boolean): void {
    const { nodes, calls, tickers, isRunning } = list;
    let isOn = false;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i] as Node;
      const call = calls[i] as Call;
      const isKnown = this.#known === list;
      if (isKnown) isOn = isRunning[i] as boolean;
      else isOn = node === nodes[i - 1] ? isOn && node[STATE].tree === this.#tree : runs(node);
      if (!isOn || (!isKnown && tickers[i] && !node[STATE].tickers?.has(tickers[i] as Ticker))) continue;
      try {
        const result: unknown =
          typeof call === "function"
            ? call(seconds)
            : call === "onProcess"
              ? node["onProcess"](seconds)
              : node[hook.process]?.(seconds);
        if (typeof result === "object") watchResult(node, result);
      } catch (error) {
        report(node, error);
      }
    }
  }

  #gather(isPaused: boolean): Calls {
    const { root, [MEMBERS]: members } = this.#tree;
    const list: Calls = { nodes: [], calls: [], tickers: [], isRunning: [] };
    for (const node of members.processing.inOrder(root)) {
      const [isPlaying, isRunning] = [isActive(node), runsWhile(node, isPaused)];
      const add = (call: Call, ticker?: Ticker): void => {
        list.nodes.push(node);
        list.calls.push(call);
        list.tickers.push(ticker);
        list.isRunning.push(isRunning);
      };
      for (const ticker of node[STATE].tickers ?? [])
        if (isPlaying || ticker.inEditor) add(ticker.run, ticker);
      if (isPlaying && node[hook.process]) add(hook.process);
      if (isPlaying && node[HAS_HOOK]("onProcess")) add("onProcess");
    }
    return list;
  }
}
