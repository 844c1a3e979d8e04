import { SceneTree } from "./index.ts";

/** A tree whose errors are gathered rather than logged. */
export function testTree(options = {}) {
  const tree = new SceneTree(options);
  const errors = [];
  tree.errored.connect(({ node, error }) => errors.push({ node, message: error.message }));
  return { tree, root: tree.root, errors };
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export async function isCollected(reference) {
  for (let tries = 0; tries < 5; tries++) {
    await nextTask();
    globalThis.gc();
    if (reference.deref() === undefined) return true;
  }
  return false;
}

export const rectOf = ({ rect }) => [rect.x, rect.y, rect.width, rect.height];

export const SEEDED = { seed: 20_261_220, numRuns: 200 };
