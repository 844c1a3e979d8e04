import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { nameClass } from "../../properties/class-names.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { ref } from "../../reactive/ref.ts";
import type { Input, KeyInput } from "../../tree/input.ts";
import { DESCRIPTION, type Description } from "../accessibility.ts";
import { alignedOffset, rectOf } from "../arithmetic.ts";
import { HANDLE_INPUT } from "../gui.ts";
import { ownArea } from "../own-area.ts";
import { dotPaint, faded, focusPaints, stylePaints, themedColor, themedStyle } from "../style-paints.ts";
import { RangeControl, steppedValue } from "./range-control.ts";

const KNOB_RADIUS = 9;
const TRACK = 8;
const THICKNESS = 26;
/** From each end of the control to the middle of the knob there. */
const END = THICKNESS / 2;

/** Sets a value by dragging a knob, or with the arrow keys, Page Up, Page Down, Home and End. */
export class Slider extends RangeControl.exporting({
  orientation: enumeration(["horizontal", "vertical"]),
  disabled: bool(),
  focusable: bool(true),
  knobColor: themedColor("#e8eaf6"),
  accentColor: themedColor("#6675ff"),
  trackStyle: themedStyle(),
  fillStyle: themedStyle(),
  focusStyle: themedStyle(),
}) {
  static {
    nameClass(this, "Slider");
  }

  readonly #draggedBy = ref<number | undefined>(undefined);

  protected override onMeasure(): Vec2 {
    return this.orientation === "vertical" ? { x: THICKNESS, y: 100 } : { x: 100, y: THICKNESS };
  }

  override [HANDLE_INPUT](event: Input): void {
    if (event.type === "keydown") return this.#handleKey(event);
    if (!("pointerId" in event)) return;
    if (event.type === "pointerdown" && event.button === 0 && !this.disabled)
      this.#draggedBy.value = event.pointerId;
    if (event.pointerId !== this.#draggedBy.value) return;
    event.accept();
    if (event.type === "pointerup" || event.type === "pointercancel") this.#draggedBy.value = undefined;
    if (event.type === "pointercancel" || this.disabled) return;
    const { x, y } = this.toLocal(event.position);
    const { width, height } = this.rect;
    const ratio =
      this.orientation === "vertical" ? 1 - (y - END) / (height - 2 * END) : (x - END) / (width - 2 * END);
    const value = this.min + ratio * (this.max - this.min);
    if (Number.isFinite(value)) this.value = value;
  }

  override [PAINT](): readonly Paint[] {
    const { width, height } = ownArea(this);
    const isVertical = this.orientation === "vertical";
    const [length, across] = isVertical ? [height, width] : [width, height];
    const at = END + Math.round((isVertical ? 1 - this.ratio : this.ratio) * (length - 2 * END));
    const bar = (from: number, to: number): Rect => {
      const spans = [
        { start: from, length: to - from },
        { start: alignedOffset(across, TRACK, "center"), length: TRACK },
      ] as const;
      return isVertical ? rectOf(spans[1], spans[0]) : rectOf(...spans);
    };
    const isActive = !this.disabled && (this.isHovered || this.#draggedBy.value !== undefined);
    const knob = isVertical ? { x: across / 2, y: at } : { x: at, y: across / 2 };
    return [
      ...stylePaints(this.trackStyle, bar(4, length - 4)),
      ...(this.disabled ? [] : stylePaints(this.fillStyle, isVertical ? bar(at, length - 4) : bar(4, at))),
      dotPaint(
        knob,
        KNOB_RADIUS + Number(isActive),
        faded(this.knobColor, this.disabled),
        faded(this.accentColor, this.disabled),
        isActive ? 3 : 1,
      ),
      ...focusPaints(this),
    ];
  }

  override [DESCRIPTION](): Description {
    return {
      role: "slider",
      name: "",
      states: { ...super[DESCRIPTION]().states, orientation: this.orientation, disabled: this.disabled },
    };
  }

  /** The arrows across it are left to move the focus. */
  #handleKey(event: KeyInput): void {
    const arrows =
      this.orientation === "vertical" ? { ArrowDown: -1, ArrowUp: 1 } : { ArrowLeft: -1, ArrowRight: 1 };
    const steps = new Map(
      Object.entries({ ...arrows, PageDown: -10, PageUp: 10, Home: -Infinity, End: Infinity }),
    ).get(event.key);
    if (steps === undefined || this.disabled || event.ctrlKey || event.altKey || event.metaKey) return;
    event.accept();
    this.value = Number.isFinite(steps) ? steppedValue(this, steps) : steps < 0 ? this.min : this.max;
  }
}
