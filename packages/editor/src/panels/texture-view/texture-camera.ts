import { ref, type Vec2 } from "#core/index.js";
import { ZERO } from "#core/inner/index.js";
import { toScene } from "../../viewport/geometry.ts";
import { readWheel } from "../../viewport/wheel.ts";
import type { Camera } from "../../workbench/tabs.ts";

/** From actual size up they are whole numbers, so that every pixel of the texture is drawn equally large. */
const ZOOMS = [
  1 / 64,
  1 / 32,
  1 / 16,
  1 / 8,
  1 / 4,
  1 / 2,
  1,
  2,
  3,
  4,
  5,
  6,
  8,
  10,
  12,
  16,
  24,
  32,
  48,
  64,
] as const;
const MARGIN = 14;
/** How far a pinch goes for one step of zoom, in doublings. */
const PINCH_STEP = 0.3;

/** Pans and zooms a texture. Until the user does either, the texture is fitted to the room. */
export class TextureCamera {
  /** The size of the element. */
  readonly room = ref(ZERO);
  readonly #size: Vec2;
  readonly #chosen = ref<Camera | undefined>(undefined);
  #pinched = 0;

  constructor(size: Vec2) {
    this.#size = size;
  }

  get view(): Camera {
    if (this.#chosen.value) return this.#chosen.value;
    const [room, size] = [this.room.value, this.#size];
    const most = Math.min((room.x - 2 * MARGIN) / size.x, (room.y - 2 * MARGIN) / size.y);
    const zoom = ZOOMS.findLast((each) => each <= most) ?? ZOOMS[0];
    return { x: Math.round((room.x - size.x * zoom) / 2), y: Math.round((room.y - size.y * zoom) / 2), zoom };
  }

  fit(): void {
    this.#chosen.value = undefined;
  }

  pan(by: Vec2, from = this.view): void {
    this.#chosen.value = { x: Math.round(from.x + by.x), y: Math.round(from.y + by.y), zoom: from.zoom };
  }

  /** Keeps the texture's point under `at` where it is. */
  zoomTo(zoom: number, at: Vec2 = { x: this.room.value.x / 2, y: this.room.value.y / 2 }): void {
    const point = toScene(at, this.view);
    this.pan({ x: -point.x * zoom, y: -point.y * zoom }, { ...at, zoom });
  }

  zoomStep(direction: number, at?: Vec2): void {
    const { zoom } = this.view;
    const next = direction > 0 ? ZOOMS.find((each) => each > zoom) : ZOOMS.findLast((each) => each < zoom);
    this.zoomTo(next ?? zoom, at);
  }

  wheel(event: WheelEvent, at: Vec2): void {
    const turn = readWheel(event);
    if (turn.kind === "pan") return this.pan(turn.by);
    this.#pinched += turn.doublings;
    if (turn.kind === "pinch" && Math.abs(this.#pinched) < PINCH_STEP) return;
    this.#pinched = 0;
    this.zoomStep(turn.doublings, at);
  }
}
