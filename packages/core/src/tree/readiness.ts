import { DESCRIBE, IS_RELEASED } from "../reactive/owner.ts";
import { Pending } from "../reactive/pending.ts";
import { afterFlush, flushCount, requestFlush } from "../reactive/queue.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";

// The promise behind `node.ready`. Most nodes are never awaited, so it is made on demand from `readySince`.

function hasSettled(node: Node): boolean {
  const { readySince } = node[STATE];
  return readySince >= 0 && readySince < flushCount();
}

function settleAfterFlush(node: Node, ready: Pending<void>): void {
  afterFlush(() => hasSettled(node) && ready.resolve());
}

export function readyPromise(node: Node): Promise<void> {
  const state = node[STATE];
  if (state.ready) return state.ready.promise;
  const ready = (state.ready = new Pending());
  if (hasSettled(node)) ready.resolve();
  else if (node[IS_RELEASED]) abortReady(node);
  else if (state.readySince >= 0) settleAfterFlush(node, ready);
  return ready.promise;
}

export function markReady(node: Node): void {
  const state = node[STATE];
  state.readySince = flushCount();
  if (state.ready) settleAfterFlush(node, state.ready);
  else requestFlush();
}

/** Whoever is still waiting goes on waiting, for the next `onReady`. */
export function resetReady(node: Node): void {
  const state = node[STATE];
  if (hasSettled(node)) {
    state.ready?.resolve();
    state.ready = undefined;
  }
  state.readySince = -1;
}

export function abortReady(node: Node): void {
  if (hasSettled(node)) return;
  node[STATE].readySince = -1;
  node[STATE].ready?.abort(`${node[DESCRIBE]()} was freed before it was ready.`);
}
