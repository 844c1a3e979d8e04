import { errorAt, MAX_DEPTH, RUNAWAY_ALIASES, TOO_DEEP, type Input } from "./problems.ts";
import type { Syntax } from "./syntax.ts";

/** The most values that aliases may add to a file. Long text counts as several. */
const MAX_REPEATED_VALUES = 5_000_000;

interface Definition {
  readonly syntax: Syntax;
  /** Undefined until the value ends. */
  extent?: { readonly size: number; readonly height: number };
}

/** Resolves aliases while a file is read, and measures what they would expand to without expanding them. */
export class AliasTable {
  /** The anchors and aliases so far. */
  links = 0;
  /** The values so far, counting what aliases repeat. */
  size = 0;
  #repeated = 0;
  #deepest = 0;
  readonly #input: Input;
  readonly #definitions = new Map<string, Definition>();

  constructor(input: Input) {
    this.#input = input;
  }

  /** Counts a value that stands `depth` levels down. */
  count(size: number, depth: number, offset: number): void {
    this.size += size;
    if (depth > this.#deepest) this.#deepest = depth;
    if (depth > MAX_DEPTH) throw errorAt(this.#input, offset, TOO_DEEP);
  }

  /** Begins an anchored value. Call the result where the value ends. */
  define(name: string, syntax: Syntax, depth: number): () => void {
    const definition: Definition = { syntax };
    const { size } = this;
    const deepest = this.#deepest;
    this.#definitions.set(name, definition);
    this.#deepest = depth;
    this.links++;
    return () => {
      definition.extent = { size: this.size - size, height: this.#deepest - depth };
      this.#deepest = Math.max(this.#deepest, deepest);
    };
  }

  resolve(name: string, depth: number, offset: number): Syntax {
    const definition = this.#definitions.get(name);
    if (!definition) {
      const message = `The alias *${name} has no anchor. Put &${name} on a value above it, or quote it if it is text.`;
      throw errorAt(this.#input, offset, message);
    }
    if (!definition.extent) {
      const message = `The alias *${name} stands inside the value that it refers to. A value cannot contain itself: remove the alias.`;
      throw errorAt(this.#input, offset, message);
    }
    this.links++;
    this.#repeated += definition.extent.size;
    if (this.#repeated > MAX_REPEATED_VALUES) throw errorAt(this.#input, offset, RUNAWAY_ALIASES);
    this.count(definition.extent.size, depth + definition.extent.height, offset);
    return definition.syntax;
  }
}
