import { Graphics } from "pixi.js";
import type { CanvasItem } from "../canvas/canvas-item.ts";
import { Subscriber } from "../reactive/graph.ts";
import { guard } from "../reactive/owner.ts";
import { STATE, ViewPart } from "../tree/node-state.ts";
import { EVENTS } from "../tree/tree-events.ts";
import { SETTINGS } from "../tree/tree-settings.ts";
import type { Filter, Surroundings } from "./painter.ts";

/** Runs a node's `onDraw` on a `Graphics` of its own. */
export class Drawing extends Subscriber {
  readonly graphics = new Graphics({ eventMode: "none" });
  readonly #item: CanvasItem;
  #isDue = true;
  #hasFailed = false;

  constructor(item: CanvasItem) {
    super();
    this.#item = item;
  }

  /** The node's texture filter, for `pixiTexture`. The view is told of a change to the setting, and this is not. */
  get filter(): Filter {
    const { view, tree } = this.#item[STATE];
    void tree?.[SETTINGS].value?.pixelArt;
    return (view as Partial<Surroundings> | undefined)?.filter;
  }

  override notify(): void {
    this.#item[STATE].view?.invalidate(ViewPart.drawingInput);
  }

  /** Has the hook run whether or not what it read has changed. Says no while it is running. */
  request(): boolean {
    return (this.#isDue ||= !this.isRunning);
  }

  draw(): void {
    if (!this.#isDue && !this.isStale()) return;
    this.#isDue = false;
    const succeeded = guard(this.#item, () => this.track(() => this.#item["onDraw"](this.graphics.clear())));
    if (succeeded && this.#hasFailed) this.#item[STATE].tree?.[EVENTS].emit("recovered", this.#item);
    this.#hasFailed = !succeeded;
  }

  destroy(): void {
    this.unsubscribe();
    if (!this.graphics.destroyed) this.graphics.destroy();
  }
}
