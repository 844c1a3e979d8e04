import { detached, untracked, withMaker } from "../reactive/context.ts";
import { announceMember } from "../reactive/owner.ts";
import { ref } from "../reactive/ref.ts";
import { watch } from "../reactive/watch.ts";
import { disposeViews } from "../tree/holding.ts";
import { isOverlay, keptChildren, STATE, ViewPart } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { ROUTER, STAGE } from "../tree/tree-parts.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { CanvasItem, TRANSFORM } from "./canvas-item.ts";
import { ONE, type Transform } from "../properties/transform.ts";

/** A group that no user's name can be. */
export const LAYERS = "\0layers";

/** Shows the root's children through the camera. It is not their holder, so the camera is no part of their global space. */
class World extends CanvasItem {
  readonly view = ref<Transform>({ x: 0, y: 0, rotation: 0, scale: ONE });

  override get [TRANSFORM](): Transform {
    return this.view.value;
  }
}

/** A tree's world and canvas layers. A tree has one from the time that it has a camera or a layer. */
export class Stage {
  readonly world = new World({ name: "(camera view)" });
  #layers: readonly (readonly [node: Node, layer: number])[] = [];
  readonly #tree: SceneTree;

  constructor(tree: SceneTree) {
    const [{ root }, { world }] = [(this.#tree = tree), this];
    const inWorld = (): Node[] => keptChildren(root).filter((node) => node !== world && !isOverlay(node));
    const layers = (isBehind: boolean): Node[] =>
      this.#layers.flatMap(([node, layer]) => (layer < 0 === isBehind ? node : []));
    inWorld().forEach(disposeViews);
    Object.assign(world[STATE], { shown: inWorld, isCanvas: true, hasHeldControls: true });
    // Nodes mark their holders, and so pass the world by.
    Object.defineProperty(world[STATE], "hasHeldDepths", { get: () => root[STATE].hasHeldDepths });
    root[STATE].shown = () => [
      ...layers(true),
      world,
      ...layers(false),
      ...keptChildren(root).filter(isOverlay),
    ];
    root.addChild(world, { internal: true });
    watch(
      () => this.#listLayers(),
      () => this.followLayers(),
      { owner: root },
    );
  }

  /** From the world to the screen. */
  get view(): Transform {
    return this.world.view.value;
  }

  look(view: Transform): void {
    const { x, y, rotation, scale } = untracked(() => this.view);
    if (
      view.x === x &&
      view.y === y &&
      view.rotation === rotation &&
      view.scale.x === scale.x &&
      view.scale.y === scale.y
    )
      return;
    this.world.view.value = view;
    this.world[STATE].view?.invalidate(ViewPart.placement);
    this.#tree[ROUTER]?.controlsMoved();
  }

  followLayers(): void {
    this.#layers = untracked(() => this.#listLayers());
    this.#tree.root[STATE].view?.invalidate(ViewPart.children);
    this.#tree[ROUTER]?.controlsMoved();
  }

  #listLayers(): (readonly [Node, number])[] {
    const nodes = this.#tree[MEMBERS].group(LAYERS).inOrder(this.#tree.root);
    return nodes
      .map((node) => [node, Reflect.get(node, "layer") as number] as const)
      .sort((a, b) => a[1] - b[1]);
  }
}

export function stageOf(tree: SceneTree): Stage {
  if (tree[STAGE]) return tree[STAGE] as Stage;
  const stage = (tree[STAGE] = detached(() => withMaker(0, () => new Stage(tree))));
  announceMember(tree.root, "stage");
  return stage;
}
