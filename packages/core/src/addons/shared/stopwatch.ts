/**
 * The time since the user did something. It goes by the tree's time, so that a test needs no clock, and also by the
 * clock, since a pause menu must work while the tree's time stands still.
 */
export class Stopwatch {
  #startedAt = -Infinity;
  #processed = 0;

  get seconds(): number {
    return Math.max(this.#processed, (Date.now() - this.#startedAt) / 1000);
  }

  restart(): void {
    this.#startedAt = Date.now();
    this.#processed = 0;
  }

  advance(seconds: number): void {
    this.#processed += seconds;
  }
}
