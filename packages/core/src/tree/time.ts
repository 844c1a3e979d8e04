import { builtInValue } from "../properties/values.ts";
import { checkArgument, refuseArgument } from "../reactive/arguments.ts";
import { addCleanup, DESCRIBE, IS_RELEASED, removeCleanup } from "../reactive/owner.ts";
import { Pending } from "../reactive/pending.ts";
import { CLOCK, ROUNDING } from "./clock.ts";
import { STATE, type Ticker } from "./node-state.ts";
import { Node } from "./node.ts";
import { runsWhile } from "./process-mode.ts";
import { MEMBERS } from "./tree-members.ts";

/**
 * Calls back in each frame that `owner` gets, just before its `onProcess`, until the function that this returns is called.
 * With `inEditor`, it does so in the editor too, though the owner is no tool.
 *
 * @example
 * const stop = everyFrame(coin, (seconds) => (coin.rotation += seconds));
 */
export function everyFrame(
  owner: Node,
  callback: (seconds: number) => unknown,
  options: { readonly inEditor?: boolean } = {},
): () => void {
  checkArgument("everyFrame", "owner", owner, Node);
  checkArgument("everyFrame", "callback", callback, "a function");
  checkArgument("everyFrame", "options", options, {});
  const state = owner[STATE];
  const ticker: Ticker = { run: callback, inEditor: options.inEditor ?? false };
  const tickers = (state.tickers ??= new Set()).add(ticker);
  state.tree?.[MEMBERS].followFrames(owner);
  return () => {
    if (tickers.delete(ticker)) state.tree?.[MEMBERS].followFrames(owner);
  };
}

/**
 * Resolves when `owner` has had this many seconds of frames, so a pause holds it up. It rejects with an `AbortError` if
 * the owner is freed first.
 *
 * @example
 * await wait(this, 0.5);
 */
export function wait(owner: Node, seconds: number): Promise<void> {
  checkArgument("wait", "owner", owner, Node);
  if (typeof seconds !== "number" || !(seconds >= 0))
    refuseArgument("wait", "seconds", seconds, "a number from 0 up");
  const pending = new Pending<void>();
  const abort = (): void => pending.abort(`${owner[DESCRIBE]()} was freed before its wait was over.`);
  let left = seconds;
  const stop = everyFrame(owner, (passed) => {
    if ((left -= passed) > ROUNDING) return;
    stop();
    removeCleanup(owner, abort);
    // The rest of the frame may still free the owner.
    queueMicrotask(() => (owner[IS_RELEASED] ? abort() : pending.resolve()));
  });
  if (owner[IS_RELEASED]) abort();
  else addCleanup(owner, abort);
  return pending.promise;
}

/** Whether a node is in a tree, and neither a pause nor its `processMode` stops it. Whatever calls it follows the answer. */
export function canProcess(node: Node): boolean {
  checkArgument("canProcess", "node", node, Node);
  const { tree } = node;
  return !!tree && runsWhile(node, tree[CLOCK].paused.value, builtInValue);
}
