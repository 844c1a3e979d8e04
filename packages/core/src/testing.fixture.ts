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

/** Sends input to a tree as a user would, with a flush after each event. A place is a point, or a control's middle. */
export function userOf(tree) {
  const pointOf = (place) =>
    place.rect ? place.toGlobal({ x: place.rect.width / 2, y: place.rect.height / 2 }) : place;
  const send = (init) => {
    tree.flush();
    const isAccepted = tree.input(init);
    tree.flush();
    return isAccepted;
  };
  const pointer = (type) => (place, more) => (
    tree.flush(),
    send({ type, position: pointOf(place), ...more })
  );
  const [down, move, up] = ["pointerdown", "pointermove", "pointerup"].map(pointer);
  return {
    down,
    move,
    up,
    click: (place, more) => (down(place, more), up(place, more)),
    drag: (from, to, more) => (down(from, more), move(to, more), up(to, more)),
    press(key, more) {
      const isAccepted = send({ type: "keydown", key, ...more });
      send({ type: "keyup", key, ...more });
      return isAccepted;
    },
  };
}
