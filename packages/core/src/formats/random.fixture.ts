import type { Data } from "../properties/data.ts";

export const KEYS = ["text", "size", "color", "y", "style", "items", "two words", "a:b", "null", "é"];

// prettier-ignore
const SCALARS = [
  0, 1, -2.5, 1e21, true, false, null, "", "Sword", "two words", "007", "true", "#ff0000", "a, b", "it's", 'say "hi"',
  "a: b", " padded ", "one\ntwo", "one\n\n  two\n", "line\n", "kept\n\n", "[x]", "- x", "日本語 🎲", "a\tb", "*x", "a#b",
];

/** Choices that the same seed repeats. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 15), 0x2c1b3c6d) >>> 0;
    return Math.floor((mixed / 2 ** 32) * limit);
  }

  chance(probability: number): boolean {
    return this.below(1000) < probability * 1000;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)]!;
  }

  keys(most: number): string[] {
    return [...new Set(Array.from({ length: this.below(most + 1) }, () => this.pick(KEYS)))];
  }

  scalar(): Data {
    return this.pick(SCALARS);
  }

  value(depth = 2): Data {
    if (depth === 0 || this.chance(0.6)) return this.scalar();
    if (this.chance(0.5)) return Array.from({ length: this.below(4) }, () => this.value(depth - 1));
    return Object.fromEntries(this.keys(3).map((key) => [key, this.value(depth - 1)]));
  }
}
