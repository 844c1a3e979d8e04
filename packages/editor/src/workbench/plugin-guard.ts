import { describeValue, detached } from "#core/inner/index.js";
import { messageOf } from "../model/saving.ts";
import { EditError } from "../model/transaction.ts";
import type { Cleanup } from "./extension-points.ts";
import { stackOf } from "./source-places.ts";
import type { Workbench } from "./workbench.ts";

/** A callback that fails with a new message each time must not fill the list. */
const MOST_FAILURES = 20;

/** The type of each member of an argument. One that ends in `?` may be left out. */
type Members = Readonly<Record<string, `${"string" | "function"}${"" | "?"}`>>;

/** Refuses an argument that lacks a member, where the caller can still be told. */
export function checkMembers(caller: string, given: unknown, members: Members): void {
  if (typeof given !== "object" || given === null) {
    const needed = Object.keys(members).filter((name) => !members[name]?.endsWith("?"));
    throw new TypeError(`${caller} needs an object with ${needed.join(", ")}, not ${describeValue(given)}.`);
  }
  for (const [name, type] of Object.entries(members)) {
    const value: unknown = Reflect.get(given, name);
    if (typeof value !== type.replace("?", "") && !(type.endsWith("?") && value === undefined))
      throw new TypeError(
        `${caller} needs "${name}" to be a ${type.replace("?", "")}, not ${describeValue(value)}.`,
      );
  }
}

export function checkFunction(caller: string, given: unknown, purpose: string): void {
  if (typeof given !== "function")
    throw new TypeError(`${caller} needs a function that ${purpose}, not ${describeValue(given)}.`);
}

/** Runs one plugin's callbacks, and lists what they throw in Problems until the plugin is reloaded. */
export class PluginGuard {
  readonly #bench: Workbench;
  readonly #file: string;
  readonly #onAdded: (cleanup: Cleanup) => void;
  readonly #reported = new Set<string>();

  constructor(bench: Workbench, file: string, onAdded: (cleanup: Cleanup) => void) {
    this.#bench = bench;
    this.#file = file;
    this.#onAdded = onAdded;
  }

  /** For a caller that can do without the result. */
  attempt<T>(what: string, body: () => T): T | undefined {
    try {
      return this.run(what, body);
    } catch {
      return undefined;
    }
  }

  /** For a caller that has something to take back, or a place to show the error. */
  run<T>(what: string, body: () => T): T {
    try {
      const result = body();
      if (result instanceof Promise) result.catch((error: unknown) => this.#report(what, error));
      return result;
    } catch (error) {
      // A refusal is for the user to read, and is no fault of the plugin.
      if (!(error instanceof EditError)) this.#report(what, error);
      throw error;
    }
  }

  /** Runs a `mount`, and guards the function that it returns too. */
  mount(what: string, body: () => Cleanup | void): Cleanup {
    const cleanup = this.run(what, body);
    return () => void (typeof cleanup === "function" && this.attempt(what, cleanup));
  }

  #report(what: string, error: unknown): void {
    const message = `${what} threw: ${messageOf(error)}`;
    if (this.#reported.has(message) || this.#reported.size >= MOST_FAILURES) return;
    this.#reported.add(message);
    console.error(`${what}:`, error);
    const failure = { file: this.#file, message, stack: stackOf(error) };
    detached(() => this.#onAdded(this.#bench.extensions.failures.add(failure)));
  }
}
