import type { Rect } from "../properties/geometry.ts";
import { hook } from "../properties/hook.ts";
import { describeValue } from "../properties/property.ts";
import { detached } from "../reactive/context.ts";
import { DESCRIBE, guard } from "../reactive/owner.ts";
import { watch } from "../reactive/watch.ts";
import type { Input } from "../tree/input.ts";
import { setHolder } from "../tree/holding.ts";
import { STATE } from "../tree/node-state.ts";
import { Node } from "../tree/node.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { Container } from "./container.ts";
import { Control } from "./control.ts";
import { guiOf } from "./gui.ts";
import { LAYOUT } from "./layout-protocol.ts";
import { Modal } from "./modal.ts";
import { textureFilterOf } from "./overlay.ts";

/** For `showOnTop`. */
export interface OnTopOptions {
  /**
   * `"modal"` keeps the focus in the control, and all input from what is behind it. With `"none"`, the pointer goes
   * through it and all that is in it. The default is `"normal"`.
   */
  readonly input?: "normal" | "modal" | "none";
  /** Returns its rectangle on the screen, and runs again when what it read changes. By default it anchors to the screen. */
  readonly area?: () => Rect;
}

/** The child of the root that stands in for a control's parent. */
class Layer extends Container {
  readonly #control: Control;
  readonly #area: OnTopOptions["area"];
  modal: Modal | undefined;

  constructor(control: Control, area: OnTopOptions["area"]) {
    super({ anchors: { left: 0, top: 0, right: 1, bottom: 1 }, processMode: "always" });
    [this.#control, this.#area] = [control, area];
  }

  protected override onPlace(): void {
    const layout = this.#control[LAYOUT];
    if (!this.#area) return layout.anchor();
    const area = this.#area();
    if (!Number.isFinite(area?.x + area?.y + area?.width + area?.height))
      throw new TypeError(
        `The area of showOnTop must return { x, y, width, height } with a finite number for each, not ${describeValue(area)}.`,
      );
    const [x, y] = [Math.round(area.x), Math.round(area.y)];
    layout.place(x, y, Math.max(0, Math.round(area.width)), Math.max(0, Math.round(area.height)));
  }

  protected override onInput(event: Input): void {
    this.modal?.note(event);
  }

  override [hook.hitTest](): boolean {
    return !!this.modal;
  }

  override [hook.input](event: Input): void {
    // The page must not scroll either.
    if (this.modal && event.type === "wheel" && !event.ctrlKey) event.accept();
  }
}

/** A part of a control that says at once when that leaves its tree. */
class ExitAlarm extends Node {
  ring: (() => void) | undefined;

  override [hook.exitTree](): void {
    this.ring?.();
  }
}

/** Hands a control's layout and drawing to a layer, or back to its parent. */
function setLayer(control: Control, layer: Layer | undefined): void {
  setHolder(control, layer);
  // A layer always has room for it, so it can take the focus and keys before the next layout.
  const { x, y, width, height } = control[LAYOUT];
  if (layer) control[LAYOUT].place(x, y, width, height);
  else control[LAYOUT].entered();
}

function check(control: Control, { input = "normal", area }: OnTopOptions): SceneTree {
  if (!(control instanceof Control))
    throw new TypeError(`showOnTop needs a control, not ${describeValue(control)}.`);
  if (!["normal", "modal", "none"].includes(input))
    throw new TypeError(
      `The input of showOnTop is "normal", "modal" or "none", not ${describeValue(input)}.`,
    );
  if (area !== undefined && typeof area !== "function")
    throw new TypeError(
      `The area of showOnTop is a function that returns a rectangle, not ${describeValue(area)}.`,
    );
  const { tree, layer } = control[STATE];
  if (!tree)
    throw new Error(`showOnTop needs ${control[DESCRIBE]()} to be in a tree. Add it to a node first.`);
  if (layer)
    throw new Error(
      `${control[DESCRIBE]()} is on top already. Call the function that showOnTop returned first.`,
    );
  return tree;
}

/**
 * Shows a control over all else in its tree, until the function that this returns is called or the control leaves the
 * tree. It keeps its parent, path and theme. Its ancestors no longer place, move, clip, tint or hide it, nor get its input.
 *
 * @example
 * const close = showOnTop(this.getNode("Inventory", Control), { input: "modal" });
 */
export function showOnTop(control: Control, options?: OnTopOptions): () => void {
  const tree = check(control, options ?? {});
  return detached(() => {
    const layer = new Layer(control, options?.area);
    const alarm = control.addChild(new ExitAlarm(), { internal: true });
    const parent = control.parent as Node;
    let around: Node | null = parent;
    while (around && !(around instanceof Control)) around = around.parent;
    if (around) layer.textureFilter = textureFilterOf(around);
    layer[STATE].shown = () => (control[STATE].layer === layer ? [control] : []);
    // The pointer does not look into a node that has held no controls.
    layer[STATE].hasHeldControls = options?.input !== "none";
    tree.root.addChild(layer, { internal: "above" });
    setLayer(control, layer);

    function setModal(isModal: boolean): void {
      const { modal } = layer;
      if (isModal === !!modal) return;
      layer.modal = undefined;
      modal?.end();
      if (isModal) {
        // It goes over the modals that opened while it was hidden.
        tree.root.moveChild(layer, -1);
        tree[MEMBERS].described.set(control, true);
        layer.modal = new Modal(control, layer, tree, guiOf(tree));
      }
      guiOf(tree).controlsMoved();
    }
    if (options?.input === "modal" && !tree.isEditorHint)
      watch(() => control.visible, setModal, { owner: layer, immediate: true });

    function end(): void {
      if (!alarm.ring) return;
      alarm.ring = undefined;
      detached(() => {
        guard(control, () => setModal(false));
        setLayer(control, undefined);
        layer.free();
        alarm.free();
      });
    }
    return (alarm.ring = end);
  });
}
