import type { Bounds } from "pixi.js";
import type { View } from "./view.ts";

/** Two cells that share a key are only woken together. */
const keyOf = (x: number, y: number): number => (y << 16) ^ x;

/**
 * The many children of one view. Those that are off the screen are filed by where they are, so that a camera that moves
 * looks only at those that are near, however many there are.
 */
export class Crowd {
  /** Those that are not filed. */
  readonly awake: Set<View>;
  readonly #cells = new Map<number, Set<View>>();
  readonly #filed = new Map<View, Set<View>>();
  readonly #ranks: Map<View, number>;
  readonly #side: number;

  /** `views` are in tree order. `side` is that of a cell. */
  constructor(views: readonly View[], side: number) {
    this.awake = new Set(views);
    this.#ranks = new Map(views.map((view, i) => [view, i]));
    this.#side = side;
  }

  /** Those that are not filed, in tree order. */
  get inOrder(): View[] {
    return [...this.awake].sort((a, b) => (this.#ranks.get(a) as number) - (this.#ranks.get(b) as number));
  }

  /** Files a view under the cell of its top left corner, unless it could reach past the next cell. */
  file(view: View, { minX, minY, maxX, maxY }: Bounds): void {
    // One that covers nothing has no corner, and stays filed until it changes.
    if (!(maxX - minX <= this.#side && maxY - minY <= this.#side) || !this.awake.delete(view)) return;
    const key = keyOf(Math.floor(minX / this.#side), Math.floor(minY / this.#side));
    const cell = this.#cells.get(key) ?? new Set();
    this.#cells.set(key, cell.add(view));
    this.#filed.set(view, cell);
  }

  /** Says whether it was filed. */
  wake(view: View): boolean {
    this.#filed.get(view)?.delete(view);
    return this.#filed.delete(view) && !!this.awake.add(view);
  }

  /** Wakes those that may reach into an area. */
  wakeAround({ minX, minY, maxX, maxY }: Bounds): void {
    const [left = 0, top = 0, right = 0, bottom = 0] = [minX, minY, maxX, maxY].map((each) =>
      Math.floor(each / this.#side),
    );
    // Written so that an area with no end wakes all too.
    if (!((right - left + 2) * (bottom - top + 2) <= this.#cells.size))
      for (const view of this.#filed.keys()) this.wake(view);
    else
      for (let y = top - 1; y <= bottom; y++)
        for (let x = left - 1; x <= right; x++)
          for (const view of this.#cells.get(keyOf(x, y)) ?? []) this.wake(view);
  }
}
