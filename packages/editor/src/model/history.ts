import type { Patch } from "immer";
import { ref } from "#core/index.js";

/** What one step did to one document. */
export interface Change {
  patches: readonly Patch[];
  inversePatches: readonly Patch[];
}

/** One undo step. It stands in the history of each document that it changed, and of the one that it was made from. */
export interface Step<Document> {
  readonly label: string;
  readonly changes: Map<Document, Change>;
  readonly histories: Set<History<Document>>;
  /** What was selected, in the tab that the step was made from. */
  readonly selection?: { readonly before: readonly string[]; readonly after: readonly string[] };
}

export type Direction = "undo" | "redo";

const OPPOSITE = { undo: "redo", redo: "undo" } as const;

/** The steps of one document. */
export class History<Document> {
  readonly #stacks = ref<Record<Direction, readonly Step<Document>[]>>({ undo: [], redo: [] });

  get steps(): readonly Step<Document>[] {
    return [...this.#stacks.value.undo, ...this.#stacks.value.redo];
  }

  next(direction: Direction): Step<Document> | undefined {
    return this.#stacks.value[direction].at(-1);
  }

  /** The steps in one direction, nearest first. */
  ahead(direction: Direction): readonly Step<Document>[] {
    return this.#stacks.value[direction].toReversed();
  }

  record(step: Step<Document>): void {
    this.#forgetRedo();
    this.#stacks.value = { undo: [...this.#stacks.value.undo, step], redo: [] };
  }

  /** Moves the next step to the other stack. */
  shift(direction: Direction): void {
    const { [direction]: from, [OPPOSITE[direction]]: to = [] } = this.#stacks.value;
    this.#stacks.value = {
      ...this.#stacks.value,
      [direction]: from.slice(0, -1),
      [OPPOSITE[direction]]: [...to, ...from.slice(-1)],
    };
  }

  /** The document has been replaced. What its steps did to other documents can still be undone from those. */
  clear(document: Document): void {
    for (const step of this.steps) {
      step.changes.delete(document);
      step.histories.delete(this);
      if (step.changes.size === 0) for (const other of step.histories) other.#drop(step);
    }
    this.#stacks.value = { undo: [], redo: [] };
  }

  #drop(step: Step<Document>): void {
    const { undo, redo } = this.#stacks.value;
    this.#stacks.value = {
      undo: undo.filter((other) => other !== step),
      redo: redo.filter((other) => other !== step),
    };
  }

  /** Drops the steps that could be redone here, and in other histories all that would have to come after them. */
  #forgetRedo(upTo?: Step<Document>): void {
    const stack = this.#stacks.value.redo;
    const count = upTo ? stack.indexOf(upTo) + 1 : stack.length;
    if (count === 0) return;
    this.#stacks.value = { ...this.#stacks.value, redo: stack.slice(count) };
    for (const step of stack.slice(0, count)) for (const other of step.histories) other.#forgetRedo(step);
  }
}
