import {
  Control,
  hook,
  paint,
  prop,
  ref,
  Signal,
  type Description,
  type Input,
  type KeyInput,
  type Paint,
  type Vec2,
} from "toolmode";
import type { Graphics } from "pixi.js";
import { hueToHex } from "./colors.js";

const KNOB = 8;
const SECTORS = 120;
const RINGS = 40;

/** How far each arrow key turns the hue, and how much it adds to the saturation. */
const ARROWS = new Map<string, readonly [hue: number, saturation: number]>([
  ["ArrowLeft", [-5, 0]],
  ["ArrowRight", [5, 0]],
  ["ArrowDown", [0, -0.05]],
  ["ArrowUp", [0, 0.05]],
]);

function pointAt(center: Vec2, degrees: number, distance: number): Vec2 {
  const angle = (degrees * Math.PI) / 180;
  return { x: center.x + distance * Math.cos(angle), y: center.y + distance * Math.sin(angle) };
}

/** Draws slices of pure hues, and then white discs that add up to full white in the middle. */
function drawDisc(graphics: Graphics, center: Vec2, radius: number): void {
  const half = 180 / SECTORS;
  for (let hue = 0; hue < 360; hue += 2 * half) {
    const corners = [center, pointAt(center, hue - half, radius), pointAt(center, hue + half, radius)];
    graphics.poly(corners).fill(hueToHex(hue, 1));
  }
  for (let ring = 1; ring <= RINGS; ring++)
    graphics
      .circle(center.x, center.y, (radius * (ring - 0.5)) / RINGS)
      .fill({ color: "white", alpha: 1 / ring });
}

/** Picks a hue by its angle and a saturation by its distance from the middle, with the pointer or the arrow keys. */
export class ColorWheel extends Control.exporting({
  hue: prop.float(0, { min: 0, max: 360, step: 1, description: "In degrees, clockwise from red." }),
  saturation: prop.float(1, { min: 0, max: 1, step: 0.01 }),
  focusable: prop.bool(true),
  knobColor: prop.color("#1c1e25", { themed: true, group: "Theme" }),
  focusStyle: prop.style(),
}) {
  /** Emitted when the hue or the saturation changes. */
  readonly colorChanged = new Signal<[color: string]>(this);

  readonly #draggedBy = ref<number | undefined>(undefined);

  /** The colour under the knob, as `#rrggbb`. */
  get color(): string {
    return hueToHex(this.hue, this.saturation);
  }

  get #center(): Vec2 {
    return { x: this.rect.width / 2, y: this.rect.height / 2 };
  }

  /** Leaves room for the knob at the rim. */
  get #radius(): number {
    return Math.max(1, Math.min(this.rect.width, this.rect.height) / 2 - KNOB - 2);
  }

  protected override onMeasure(): Vec2 {
    return { x: 140, y: 140 };
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "hue" || name === "saturation") this.colorChanged.emit(this.color);
  }

  override [hook.paint](): Paint[] {
    const [center, radius] = [this.#center, this.#radius];
    const size = KNOB + (this.#draggedBy.value === undefined ? 0 : 2);
    const { x, y } = pointAt(center, this.hue, this.saturation * radius);
    return [
      { kind: "graphics", draw: (graphics) => drawDisc(graphics, center, radius) },
      {
        kind: "box",
        area: { x: x - size, y: y - size, width: 2 * size, height: 2 * size },
        radius: size,
        color: this.color,
        borderColor: this.knobColor,
        borderWidth: 2,
      },
      ...paint.focus(this),
    ];
  }

  /** The corners are not part of it, so a click there reaches what is behind. */
  override [hook.hitTest]({ x, y }: Vec2): boolean {
    return Math.hypot(x - this.#center.x, y - this.#center.y) <= this.#radius + KNOB;
  }

  override [hook.input](event: Input): void {
    if (event.type === "keydown") return this.#handleKey(event);
    if (!("pointerId" in event)) return;
    if (event.type === "pointerdown" && event.button === 0) this.#draggedBy.value = event.pointerId;
    if (event.pointerId !== this.#draggedBy.value) return;
    event.accept();
    if (event.type === "pointerup" || event.type === "pointercancel") this.#draggedBy.value = undefined;
    else this.#moveTo(this.toLocal(event.position));
  }

  override [hook.describe](): Description {
    const valuetext = `Hue ${Math.round(this.hue)}°, saturation ${Math.round(this.saturation * 100)}%`;
    return {
      role: "slider",
      name: "Color",
      states: { valuenow: Math.round(this.hue), valuemin: 0, valuemax: 360, valuetext },
    };
  }

  #moveTo(point: Vec2): void {
    const [x, y] = [point.x - this.#center.x, point.y - this.#center.y];
    this.hue = Math.round((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;
    this.saturation = Math.round((100 * Math.hypot(x, y)) / this.#radius) / 100;
  }

  #handleKey(event: KeyInput): void {
    const change = ARROWS.get(event.key);
    if (!change) return;
    event.accept();
    this.hue = (this.hue + change[0] + 360) % 360;
    this.saturation = Math.round((this.saturation + change[1]) * 100) / 100;
  }
}
