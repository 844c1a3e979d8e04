import { int } from "../properties/kinds/number.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { hook } from "../properties/hook.ts";
import type { PropertyInfo } from "../properties/property-info.ts";
import type { Slot } from "../properties/schema.ts";
import { PROPERTY_CHANGED } from "../properties/values.ts";
import { watch } from "../reactive/watch.ts";
import { setHolder } from "../tree/holding.ts";
import { AREA_RESIZED, ENTERED, EXITED, STATE, ViewPart } from "../tree/node-state.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { ROUTER } from "../tree/tree-parts.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { CanvasItem, TRANSFORM } from "./canvas-item.ts";
import { LAYERS, stageOf } from "./stage.ts";
import { ONE, type Transform } from "../properties/transform.ts";

const LayerBase = CanvasItem.exporting({
  layer: int(1, { description: "A higher layer is drawn over a lower one. The world is at 0." }),
  offset: vec2(undefined, { description: "Moves all that is in it, on the screen." }),
});

/**
 * Shows its children on the screen, for a HUD, a menu or a sky. They ignore the camera, and the transform, tint and
 * visibility of its ancestors. Controls in it anchor to the screen.
 *
 * @example
 * level.addChild(new CanvasLayer()).addChild(new Label({ text: "Score: 0" }));
 */
export class CanvasLayer extends LayerBase {
  static override name = "CanvasLayer";

  constructor(...init: ConstructorParameters<typeof LayerBase>) {
    super(...init);
    this[STATE].isCanvas = true;
    watch(
      () => this.tree?.viewportSize,
      () => this[AREA_RESIZED](),
      { owner: this },
    );
  }

  override get [TRANSFORM](): Transform {
    return { ...this.offset, rotation: 0, scale: ONE };
  }

  override [ENTERED](): void {
    this.#enrol(true);
  }

  override [EXITED](): void {
    this.#enrol(false);
  }

  override [PROPERTY_CHANGED](slot: Slot): void {
    super[PROPERTY_CHANGED](slot);
    this[STATE].view?.invalidate(ViewPart.placement);
    this[STATE].tree?.[ROUTER]?.controlsMoved();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (["zIndex", "zAsRelative", "showBehindParent", "selfModulate"].includes(info.name)) info.hidden = true;
  }

  #enrol(isInTree: boolean): void {
    const tree = this[STATE].tree as SceneTree;
    const stage = stageOf(tree);
    setHolder(this, isInTree ? tree.root : undefined);
    tree[MEMBERS].group(LAYERS).set(this, isInTree);
    stage.followLayers();
  }
}
