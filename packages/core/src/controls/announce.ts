import { hook } from "../properties/hook.ts";
import { describeValue } from "../properties/property.ts";
import { detached } from "../reactive/context.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import type { Description } from "./accessibility.ts";
import { Control } from "./control.ts";

/** Long enough to be read. After that, someone who looks through the page should not find old news. */
const SECONDS = 5;

const latest = new WeakMap<SceneTree, Control>();

class Announcement extends Control {
  text = "";
  #age = 0;

  override [hook.describe](): Description {
    return { role: "alert", name: this.text };
  }

  override [hook.process](seconds: number): void {
    if ((this.#age += seconds) > SECONDS) this.free();
  }
}

/**
 * Has a screen reader say something now. Nothing shows on the screen.
 *
 * @example
 * announce(tree, "Level 2");
 */
export function announce(tree: SceneTree, text: string): void {
  if (!(tree instanceof SceneTree) || typeof text !== "string")
    throw new TypeError(
      `announce needs a tree and a string, not ${describeValue(tree)} and ${describeValue(text)}.`,
    );
  detached(() => {
    // A new element each time, since a screen reader says nothing when a text is replaced by the same one.
    latest.get(tree)?.free();
    latest.set(
      tree,
      tree.root.addChild(Object.assign(new Announcement({ processMode: "always" }), { text }), {
        internal: "above",
      }),
    );
  });
}
