import { refuseArgument, checkArgument } from "../../reactive/arguments.ts";
import type { BareProject } from "../../project/project.ts";
import type { Store } from "../../project/stores/store.ts";
import { detached } from "../../reactive/context.ts";
import type { DataProblem, ProblemList } from "../data/data-error.ts";
import { problemListAt, problemListFor } from "../data/yaml-reading.ts";
import { readEntries } from "./soda-lines.ts";
import { SodaLoader } from "./soda-loader.ts";
import { objectAt, readStep, Shortcuts, writeStep } from "./soda-places.ts";

/** For `parseSoda` and `loadSoda`. */
export interface SodaOptions<Value> {
  /** The flags that are on. */
  readonly flags?: Iterable<string>;
  /** What `key=Class` may make. A module's exports will do. */
  readonly classes?: Readonly<Record<string, unknown>>;
  /** The object to load onto. What it has already is kept, and shortcuts from earlier files still work. */
  readonly into?: Value;
  /** The name that errors give. */
  readonly file?: string;
}

/** What a soda file gave, and a way into it by address. */
export interface SodaResult<Value> {
  /** All that could be read, also if there are errors. */
  readonly value: Value;
  /** Empty if all is well. */
  readonly errors: readonly DataProblem[];
  /** The value at an address, such as `party.hero.purse`. Its first step may be a shortcut. */
  get(address: string): unknown;
  /** Writes at an address, or at a shortcut with a path after it. */
  set(address: string, value: unknown): void;
}

const shortcutsByRoot = new WeakMap<object, Shortcuts>();

/**
 * Reads soda, an indented format for writers, as text or as a file's bytes. Bad input gives errors, never an exception.
 *
 * @example
 * const { value, errors } = parseSoda("hero:\n  purse: 12_500\n  purse?dbg: 99_000", { flags: ["dbg"] });
 */
export function parseSoda<Value extends object = Record<string, unknown>>(
  source: string | Uint8Array,
  options: SodaOptions<Value> = {},
): SodaResult<Value> {
  checkOptions("parseSoda", options);
  return readSoda(problemListFor(source, options.file ?? "text"), options);
}

/** Reads a soda file of a store or of a project. */
export async function loadSoda<Value extends object = Record<string, unknown>>(
  from: Store | BareProject,
  path: string,
  options: SodaOptions<Value> = {},
): Promise<SodaResult<Value>> {
  checkOptions("loadSoda", options);
  return readSoda(await problemListAt(from, path, options.file), options);
}

function checkOptions(caller: string, options: SodaOptions<object>): void {
  checkArgument(caller, "options", options, { into: {}, classes: {} });
  if (!(Symbol.iterator in Object(options.flags ?? [])))
    refuseArgument(caller, "options.flags", options.flags, "a list of names");
}

function readSoda<Value extends object>(
  problems: ProblemList,
  { flags = [], classes = {}, into: value = {} as Value }: SodaOptions<Value>,
): SodaResult<Value> {
  const shortcuts = shortcutsByRoot.get(value) ?? new Shortcuts();
  shortcutsByRoot.set(value, shortcuts);
  detached(() =>
    new SodaLoader(
      value,
      shortcuts,
      new Set(typeof flags === "string" ? [flags] : flags),
      classes,
      problems,
    ).load(readEntries(problems)),
  );
  return {
    value,
    errors: problems.errors.sort((a, b) => a.line - b.line || a.column - b.column),
    get: (address) => shortcuts.stepsOf(address).reduce(readStep, value as unknown),
    set(address, given) {
      const steps = shortcuts.stepsOf(address);
      writeStep(objectAt(value, steps.slice(0, -1)), steps.at(-1) ?? "", given);
    },
  };
}
