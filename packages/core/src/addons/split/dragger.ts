import {
  Control,
  hook,
  paint,
  ref,
  type Description,
  type Input,
  type KeyInput,
  type Paint,
  type PointerInput,
  type Rect,
  type StyleBox,
  type Vec2,
} from "../../public.ts";
import type { Split } from "./split-layout.ts";

/** However thin the gap is, this much can be grabbed. */
const LEAST_REACH = 12;
const GRIP = { length: 32, breadth: 4 };
const STEP = 10;

/** What a dragger needs of its container. */
export interface DraggerHost {
  readonly axis: "x" | "y";
  readonly container: Control & {
    readonly draggerColor: string;
    readonly accentColor: string;
    readonly focusStyle: StyleBox | null;
    readonly draggerVisibility: string;
  };
  splits(): readonly Split[];
  /** Moves a dragger, starting from the given places of them all. */
  move(from: readonly Split[], index: number, to: number): void;
  setDragging(isDragging: boolean): void;
}

/** The bar between two children of a split container. */
export class Dragger extends Control {
  // So that the theme editor can show it hovered. The editor's viewport sends it no input.
  static override tool = true;

  readonly #host: DraggerHost;
  readonly #index: number;
  readonly #drag = ref<{ pointerId: number; grip: number; from: readonly Split[] } | undefined>(undefined);

  constructor(host: DraggerHost, index: number) {
    super({ cursor: host.axis === "x" ? "col-resize" : "row-resize" });
    [this.#host, this.#index] = [host, index];
  }

  /** For `paint.focus`. */
  get focusStyle(): StyleBox | null {
    return this.#host.container.focusStyle;
  }

  override [hook.hitTest]({ x, y }: Vec2): boolean {
    const { width, height } = this.rect;
    const [along, breadth, across, length] =
      this.#host.axis === "x" ? [x, width, y, height] : [y, height, x, width];
    const spare = Math.max(0, LEAST_REACH - breadth) / 2;
    return this.focusable && along >= -spare && along < breadth + spare && across >= 0 && across < length;
  }

  override [hook.input](event: Input): void {
    if (event.type === "keydown") this.#handleKey(event);
    else if ("pointerId" in event) this.#handlePointer(event);
  }

  override [hook.paint]({ width, height }: Rect): readonly Paint[] {
    const { axis, container } = this.#host;
    if (container.draggerVisibility !== "visible" || !this.focusable) return paint.focus(this);
    const isActive = this.isHovered || !!this.#drag.value;
    const room = axis === "x" ? height : width;
    const length = Math.min(room, GRIP.length * (isActive ? 1.5 : 1));
    const [x, y] = axis === "x" ? [GRIP.breadth, length] : [length, GRIP.breadth];
    const area = { x: Math.floor((width - x) / 2), y: Math.floor((height - y) / 2), width: x, height: y };
    const color = isActive ? container.accentColor : container.draggerColor;
    return [{ kind: "box", area, color, radius: GRIP.breadth / 2 }, ...paint.focus(this)];
  }

  override [hook.describe](): Description {
    const { axis, container } = this.#host;
    const { at = 0, least = 0, most = 0 } = this.#host.splits()[this.#index] ?? {};
    const length = axis === "x" ? container.rect.width : container.rect.height;
    const percent = (place: number): number => Math.round((100 * place) / (length || 1));
    return {
      role: "separator",
      name: container.accessibleName || "Resize",
      states: {
        orientation: axis === "x" ? "vertical" : "horizontal",
        valuenow: percent(at),
        valuemin: percent(least),
        valuemax: percent(most),
        disabled: !this.focusable,
      },
    };
  }

  #handlePointer(event: PointerInput): void {
    const { type, pointerId } = event;
    const host = this.#host;
    const place = host.container.toLocal(event.position)[host.axis];
    const drag = this.#drag.value;
    if (type === "pointerdown" && event.button === 0 && !drag) {
      this.#drag.value = { pointerId, grip: place - this.rect[host.axis], from: host.splits() };
      host.setDragging(true);
    } else if (pointerId !== drag?.pointerId) {
      return;
    } else if (type === "pointermove") {
      if (this.focusable) host.move(drag.from, this.#index, place - drag.grip);
    } else if (type !== "pointerdown") {
      this.#drag.value = undefined;
      host.setDragging(false);
    }
    event.accept();
  }

  /** The arrows across it are left to move the focus. */
  #handleKey(event: KeyInput): void {
    const [back, forth] = this.#host.axis === "x" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
    const steps = new Map([
      [back, -1],
      [forth, 1],
      ["Home", -Infinity],
      ["End", Infinity],
    ]).get(event.key);
    const splits = this.#host.splits();
    const split = splits[this.#index];
    if (!steps || !split || !this.focusable || event.ctrlKey || event.altKey || event.metaKey) return;
    event.accept();
    this.#host.move(splits, this.#index, split.at + steps * STEP * (event.shiftKey ? 5 : 1));
  }
}
