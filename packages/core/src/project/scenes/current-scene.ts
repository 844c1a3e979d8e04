import { checkArgument, refuseArgument } from "../../reactive/arguments.ts";
import { detached } from "../../reactive/context.ts";
import { Pending } from "../../reactive/pending.ts";
import { ref, type Ref } from "../../reactive/ref.ts";
import { STATE } from "../../tree/node-state.ts";
import { Node } from "../../tree/node.ts";
import { SceneTree } from "../../tree/scene-tree.ts";
import { SETTINGS } from "../../tree/tree-settings.ts";
import { PackedScene } from "./packed-scene.ts";

const scenes = new WeakMap<SceneTree, Ref<Node | undefined>>();
const changes = new WeakMap<SceneTree, Pending<Node>>();
const autoloads = new WeakSet<Node>();

function sceneRef(tree: SceneTree): Ref<Node | undefined> {
  const scene = scenes.get(tree) ?? ref<Node | undefined>(undefined);
  scenes.set(tree, scene);
  return scene;
}

export function startScene(tree: SceneTree, root: Node): Node {
  sceneRef(tree).value = root;
  return tree.root.addChild(root);
}

/** The root of the scene that the game started with, or last changed to. Otherwise the last child of the tree's root. */
export function currentScene(tree: SceneTree | null): Node | undefined {
  if (tree === null) return undefined;
  checkArgument("currentScene", "tree", tree, SceneTree);
  const scene = sceneRef(tree).value;
  return scene?.tree === tree ? scene : tree.root.children.findLast((node) => !autoloads.has(node));
}

/**
 * Frees the current scene and starts another, once that has loaded, and resolves with its root. If it cannot be loaded
 * or made, this rejects and the old scene stays. A later call takes over, and this one rejects with an `AbortError`.
 *
 * @example
 * await changeScene(this, load("cave.scene.yaml", { onProgress }));
 */
export function changeScene<Root extends Node>(
  from: Node | SceneTree,
  scene: { instantiate(): Root } | PromiseLike<{ instantiate(): Root }>,
): Promise<Root> {
  const tree = from instanceof Node ? from[STATE].tree : from;
  if (!(tree instanceof SceneTree))
    refuseArgument("changeScene", "from", from, "a tree, or a node that is in one");
  const change = new Pending<Node>();
  changes.get(tree)?.abort("Another change of scene has taken over.");
  changes.set(tree, change);
  // Never at once, since the caller is usually a part of the scene that goes.
  const made = Promise.resolve(scene).then((packed) => {
    if (changes.get(tree) !== change) return change.promise;
    if (!(packed instanceof PackedScene))
      refuseArgument(
        "changeScene",
        "scene",
        packed,
        'a PackedScene or the promise of one, as from load("cave.scene.yaml")',
      );
    return detached(() => {
      const root = packed.instantiate();
      changes.delete(tree);
      currentScene(tree)?.free();
      return startScene(tree, root);
    });
  });
  const result = Promise.race([made, change.promise]) as Promise<Root>;
  // Being taken over is no fault, so it is not reported if nobody waits. A failure is.
  change.promise.catch(() => result.catch(() => {}));
  return result;
}

/** Adds the autoloads of a tree's settings to its root. `startGame` does this, so it is for tests and for `mount`. */
export function addAutoloads(tree: SceneTree): void {
  checkArgument("addAutoloads", "tree", tree, SceneTree);
  for (const [name, scene] of tree[SETTINGS].value?.autoloads ?? []) {
    if (!scene || tree.root.children.some((node) => autoloads.has(node) && node.name === name)) continue;
    const node = Object.assign((scene as PackedScene).instantiate(), { name });
    autoloads.add(node);
    tree.root.addChild(node);
  }
}
