import { describeValue } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";
import { callDeferred } from "../reactive/deferred.ts";
import { announceMember, trackMember } from "../reactive/owner.ts";
import { watch } from "../reactive/watch.ts";
import { isRelease, sourceOf, type Input } from "../tree/input.ts";
import { allChildren, STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { ROUTER } from "../tree/tree-parts.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import type { Control } from "./control.ts";
import { ancestorsOf, nextInOrder } from "./focus-order.ts";
import type { Gui } from "./gui.ts";

/** Keeps the input and the focus in one control that is shown on top. A tree's modals are a list, from `gui.modal` down. */
export class Modal {
  readonly control: Control;
  readonly #layer: Control;
  readonly #tree: SceneTree;
  readonly #gui: Gui;
  #below: Modal | undefined;
  /** Where the focus goes back to: the first of these that is still shown. */
  readonly #returns: Control[];
  /** The keys and pointers that went down while it was open. What is behind it still gets the release of any other. */
  readonly #pressed = new Set<unknown>();
  #lastEvent: Input | undefined;

  /** `layer` is the child of the root that shows `control`. */
  constructor(control: Control, layer: Control, tree: SceneTree, gui: Gui) {
    [this.control, this.#layer, this.#tree, this.#gui] = [control, layer, tree, gui];
    const { focused, modal } = gui;
    this.#below = modal;
    this.#returns = [...(focused ? [focused] : []), ...(modal ? modal.#returns : [])];
    this.#setTop(this);
    for (const { captor, down } of gui.pointers.presses.values())
      if (this.blocks(captor)) gui.capture(layer, down);
    gui.focus(undefined);
    // Until layout has run, nothing in it is shown. Later, the focused control may be hidden or freed.
    watch(
      () => (
        gui.focusChanges.value,
        gui.focused === control || !gui.focused?.isVisibleInTree ? {} : undefined
      ),
      (isAdrift) => isAdrift && callDeferred(() => this.#settleFocus(), { owner: layer }),
      { owner: layer, immediate: true },
    );
  }

  /** Call with each event before any node has had it. */
  note(event: Input): void {
    this.#lastEvent = event;
    if (event.type === "pointerdown" || (event.type === "keydown" && !event.repeat))
      this.#pressed.add(sourceOf(event));
  }

  /** Whether an event was already on its way when the modal opened. The key that opens a dialog must not answer it. */
  isOpenedBy(event: Input): boolean {
    return event !== this.#lastEvent;
  }

  /** Whether a node is behind it and, with `event`, whether that is kept from the node. */
  blocks(node: Node, event?: Input): boolean {
    if (event && isRelease(event) && !this.#pressed.has(sourceOf(event))) return false;
    const top = [node, ...ancestorsOf(node)].at(-2);
    if (top === this.#layer) return false;
    // What was put over the root later is in front of it: a menu, a tooltip or another modal.
    const layers = top?.[STATE].list === this.#layer[STATE].list ? allChildren(this.#tree.root) : [];
    return layers.indexOf(top as Node) <= layers.indexOf(this.#layer);
  }

  /** The modal control that holds a control for a screen reader, which is told to ignore all outside that. */
  around(control: Control): Control | undefined {
    if (this.blocks(control)) return this.#below?.around(control);
    return control === this.control ? undefined : this.control;
  }

  /** The control that gets the focus when `wanted` is asked for. */
  focusFor(wanted: Control | undefined): Control {
    return untracked(() => {
      if (wanted && !this.blocks(wanted)) return wanted;
      if (wanted && !this.#returns.some((each) => each.isVisibleInTree)) this.#returns.push(wanted);
      const { focused } = this.#gui;
      return focused?.isVisibleInTree && !this.blocks(focused) ? focused : this.control;
    });
  }

  /** Where Tab goes round to. */
  firstInOrder(step: -1 | 1): Control {
    return nextInOrder(this.control, undefined, step) ?? this.control;
  }

  end(): void {
    const gui = this.#gui;
    if (gui.modal !== this) {
      for (let above = gui.modal; above; above = above.#below)
        if (above.#below === this) above.#below = this.#below;
      return this.#setTop(gui.modal);
    }
    this.#setTop(this.#below);
    const isOpen = (each: Control): boolean =>
      each.tree === this.#tree && each.isVisibleInTree && !gui.modal?.blocks(each);
    gui.focus(this.#returns.find((each) => !this.#holds(each) && isOpen(each)) ?? gui.modal?.control);
  }

  #holds(control: Control): boolean {
    return ancestorsOf(control).includes(this.#layer);
  }

  #settleFocus(): void {
    const { focused, modal } = this.#gui;
    if (modal === this && (focused === this.control || !focused?.isVisibleInTree))
      this.#gui.focus(this.firstInOrder(1));
  }

  #setTop(modal: Modal | undefined): void {
    this.#gui.modal = modal;
    announceMember(this.#tree.root, "modal");
    this.#tree[MEMBERS].described.changed();
  }
}

/**
 * Whether a modal control, such as an open `Dialog`, keeps input from a node. Whatever calls it follows the answer.
 *
 * @example
 * effect(() => (music.volume = isBehindModal(level) ? 0.2 : 1));
 */
export function isBehindModal(node: Node): boolean {
  if (!node?.[STATE]) throw new TypeError(`isBehindModal needs a node, not ${describeValue(node)}.`);
  const { tree } = node;
  if (tree) trackMember(tree.root, "modal");
  return tree?.[ROUTER]?.modal?.blocks(node) ?? false;
}
