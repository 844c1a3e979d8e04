import type { Application, Container } from "pixi.js";
import type { Control } from "../controls/control.ts";
import { guiOf } from "../controls/gui.ts";
import { afterFlush } from "../reactive/queue.ts";
import { watch } from "../reactive/watch.ts";
import { isInternal } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { coverCanvas, placeOf } from "./canvas-box.ts";
import { GROUPING_ROLES, isInList, mirrorElement } from "./mirror-element.ts";

/**
 * Invisible elements over the canvas, one for each control that has a role or a name. They are what a screen reader
 * meets and what holds the page's focus, and for a text field they are the real input.
 */
export class Mirror {
  readonly host = document.createElement("div");
  /** In the tree's space. */
  readonly #space = this.host.appendChild(document.createElement("div"));
  readonly #tree: SceneTree;
  readonly #app: Application;
  readonly #root: Container;
  readonly #entries = new Map<Node, ReturnType<typeof mirrorElement>>();
  readonly #controls = new WeakMap<EventTarget, Control>();
  #placedFor = "";

  constructor(tree: SceneTree, app: Application, root: Container, signal: AbortSignal) {
    const gui = guiOf(tree);
    [this.#tree, this.#app, this.#root] = [tree, app, root];
    gui.isMirrored.value = true;
    const stops = [
      watch(
        () => tree[MEMBERS].described.inOrder(tree.root),
        (controls) => this.#follow(controls as Control[]),
        { immediate: true },
      ),
      // Once the element is there, and shown.
      watch(gui.focusChanges, () => afterFlush(() => signal.aborted || this.syncFocus())),
    ];
    this.host.addEventListener("focusin", ({ target }) => {
      const control = target && this.#controls.get(target);
      if (!control || control === gui.focused) return;
      gui.isKeyboardInUse.value = true;
      gui.focusAndReveal(control);
    });
    const observer = new ResizeObserver(() => this.align(true));
    observer.observe(app.canvas);
    addEventListener("resize", () => this.align(true), { signal });
    signal.addEventListener("abort", () => {
      for (const stop of stops) stop();
      observer.disconnect();
      this.#follow([]);
      gui.isMirrored.value = false;
    });
  }

  /** Gives the page's focus to the element of the focused control. Returns whether there is one. */
  syncFocus(): boolean {
    const { focused } = guiOf(this.#tree);
    const element = focused && this.#entries.get(focused)?.element;
    this.align(true);
    if (element) element.focus({ preventScroll: true });
    else this.host.querySelector<HTMLElement>(":focus")?.blur();
    return element !== undefined;
  }

  /** Lays the elements over the canvas. Asking where that is costs a layout of the page, so a frame does so only
   * while a text input is in use: nothing says when a transform has changed. */
  align(hasPageMoved = false): void {
    if (this.#entries.size === 0) return this.host.remove();
    const { canvas, screen } = this.#app;
    const { a, b, c, d, tx, ty } = this.#root.getGlobalTransform();
    const matrix = [a, b, c, d, tx, ty].join();
    const { focused } = guiOf(this.#tree);
    const isInUse =
      (focused && this.#entries.get(focused)?.element.matches("input, textarea")) ||
      this.host.matches(":hover");
    const key = `${matrix} ${screen.width} ${screen.height} ${this.#root.visible} ${isInUse && placeOf(canvas)}`;
    if (!hasPageMoved && key === this.#placedFor && this.host.isConnected) return;
    this.#placedFor = key;
    if (this.host.parentNode !== canvas.parentNode) canvas.after(this.host);
    this.host.hidden = !this.#root.visible;
    const [width, height] = coverCanvas(this.host, canvas);
    this.#space.style.cssText = `position:absolute;transform-origin:0 0;transform:scale(${width / screen.width},${height / screen.height}) matrix(${matrix})`;
  }

  #entryFor(control: Control): ReturnType<typeof mirrorElement> {
    const entry = this.#entries.get(control) ?? mirrorElement(control);
    this.#entries.set(control, entry);
    return entry;
  }

  #follow(controls: readonly Control[]): void {
    const wanted = new Set<Node>(controls);
    for (const [control, { element, stop }] of this.#entries) {
      if (wanted.has(control)) continue;
      stop();
      element.remove();
      this.#entries.delete(control);
    }
    const { modal } = guiOf(this.#tree);
    const byParent = new Map<HTMLElement, HTMLElement[]>();
    for (const control of controls) {
      const entry = this.#entryFor(control);
      this.#controls.set(entry.element, control);
      const around =
        isInternal(control) && control.parent ? this.#entries.get(control.parent)?.element : undefined;
      const dialog = modal?.around(control);
      const isPart = around && (GROUPING_ROLES.has(around.role ?? "") || isInList(control));
      const parent = isPart ? around : dialog ? this.#entryFor(dialog).element : this.#space;
      entry.element.inert = !!modal?.blocks(control);
      if (!byParent.get(parent)?.push(entry.element)) byParent.set(parent, [entry.element]);
    }
    for (const [parent, elements] of byParent) putInOrder(parent, elements);
    this.align();
  }
}

/** Moving an element takes its focus and ends a composition, so the focused one stays and the others go around it. */
function putInOrder(parent: HTMLElement, elements: readonly HTMLElement[]): void {
  let next: Element | null = null;
  for (const element of elements.toReversed()) {
    const isInPlace =
      element.parentNode === parent &&
      (element.nextElementSibling === next || element.matches(":focus-within"));
    if (!isInPlace) parent.insertBefore(element, next);
    next = element;
  }
}
