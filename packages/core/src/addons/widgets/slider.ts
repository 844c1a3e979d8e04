import {
  hook,
  paint,
  prop,
  RangeControl,
  ref,
  type Description,
  type Input,
  type KeyInput,
  type Node,
  type Paint,
  type PointerInput,
  type Rect,
  type Vec2,
} from "../../public.ts";

const KNOB_RADIUS = 9;
const TRACK = 8;
const THICKNESS = 26;
/** From each end of the control to the middle of the knob there. */
const END = THICKNESS / 2;

/** How far a finger moves along the track before it is dragging the knob. */
const TOUCH_SLOP = 6;

/** Told by its member, so that a game with sliders need not carry `ScrollContainer`, and a scroll box of your own counts. */
function isInScrollBox({ parent }: Node): boolean {
  return parent !== null && ("maxScrollOffset" in parent || isInScrollBox(parent));
}

/** Sets a value by dragging a knob, or with the arrow keys, Page Up, Page Down, Home and End. */
export class Slider extends RangeControl.exporting({
  orientation: prop.enum(["horizontal", "vertical"]),
  disabled: prop.bool(),
  focusable: prop.bool(true),
  knobColor: prop.color("#e8eaf6", { themed: true, group: "Theme" }),
  accentColor: prop.color("#6675ff", { themed: true, group: "Theme" }),
  trackStyle: prop.style(),
  fillStyle: prop.style(),
  focusStyle: prop.style(),
}) {
  static override name = "Slider";

  /** A finger in a scroll box may be about to scroll, so it sets no value until it slides along the track, or lifts. */
  readonly #drag = ref<{ readonly down: PointerInput; isSure: boolean } | undefined>(undefined);

  protected override onMeasure(): Vec2 {
    return this.orientation === "vertical" ? { x: THICKNESS, y: 100 } : { x: 100, y: THICKNESS };
  }

  override [hook.input](event: Input): void {
    if (event.type === "keydown") return this.#handleKey(event);
    if (!("pointerId" in event)) return;
    const isNew = event.type === "pointerdown" && event.button === 0 && !this.disabled && !this.#drag.value;
    if (isNew)
      this.#drag.value = { down: event, isSure: event.pointerType !== "touch" || !isInScrollBox(this) };
    const drag = this.#drag.value;
    if (event.pointerId !== drag?.down.pointerId) return;
    if (!drag.isSure && event.type === "pointermove") {
      // A move that is not accepted goes on to the scroll box, which takes the finger once it has gone far enough.
      if (!this.#hasSlid(drag.down.position, event.position)) return;
      drag.isSure = true;
    }
    event.accept();
    if (event.type === "pointerup" || event.type === "pointercancel") this.#drag.value = undefined;
    if (event.type === "pointercancel" || this.disabled || (isNew && !drag.isSure)) return;
    const { x, y } = this.toLocal(event.position);
    const { width, height } = this.rect;
    const ratio =
      this.orientation === "vertical" ? 1 - (y - END) / (height - 2 * END) : (x - END) / (width - 2 * END);
    const value = this.min + ratio * (this.max - this.min);
    if (Number.isFinite(value)) this.value = value;
  }

  override [hook.paint]({ width, height }: Rect): readonly Paint[] {
    const isVertical = this.orientation === "vertical";
    const [length, across] = isVertical ? [height, width] : [width, height];
    /** A part of the slider, by where it starts and ends along it and across it. */
    const part = (from: number, to: number, edge: number, breadth: number): Rect =>
      isVertical
        ? { x: edge, y: from, width: breadth, height: to - from }
        : { x: from, y: edge, width: to - from, height: breadth };
    const bar = (from: number, to: number): Rect => part(from, to, Math.floor((across - TRACK) / 2), TRACK);
    const at = END + Math.round((isVertical ? 1 - this.ratio : this.ratio) * (length - 2 * END));
    const isActive = !this.disabled && (this.isHovered || this.#drag.value !== undefined);
    const radius = KNOB_RADIUS + Number(isActive);
    return [
      ...paint.style(this.trackStyle, bar(4, length - 4)),
      ...(this.disabled ? [] : paint.style(this.fillStyle, isVertical ? bar(at, length - 4) : bar(4, at))),
      {
        kind: "box",
        area: part(at - radius, at + radius, across / 2 - radius, 2 * radius),
        color: paint.faded(this.knobColor, this.disabled),
        borderColor: paint.faded(this.accentColor, this.disabled),
        borderWidth: isActive ? 3 : 1,
        radius,
      },
      ...paint.focus(this),
    ];
  }

  override [hook.describe](): Description {
    const { orientation, disabled } = this;
    return { role: "slider", states: { ...super[hook.describe]().states, orientation, disabled } };
  }

  #hasSlid(from: Vec2, to: Vec2): boolean {
    const [a, b] = [this.toLocal(from), this.toLocal(to)];
    const [x, y] = [Math.abs(b.x - a.x), Math.abs(b.y - a.y)];
    return this.orientation === "vertical" ? y > Math.max(x, TOUCH_SLOP) : x > Math.max(y, TOUCH_SLOP);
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
    const { min, max } = this;
    // With no step of its own, a range has a hundred.
    const step = this.step || (max - min < Infinity ? (max - min) / 100 : 1);
    // Rounding keeps steps such as 0.1 from adding up to a number that is just off.
    const next = Number((Number((this.value / step + steps).toFixed(9)) * step).toPrecision(15));
    this.value = Number.isFinite(steps) ? next : steps < 0 ? min : max;
  }
}
