import { describeValue } from "./describe-value.ts";

/** What an argument must be: its description, a class, a list of such, or options whose keys may be left out. */
export type Shape =
  | keyof typeof TESTS
  | (abstract new (...args: never[]) => unknown)
  | readonly [Shape]
  | { readonly [option: string]: Shape };

type Parts = Readonly<Record<string, unknown>>;

const TESTS = {
  "a string": (value: unknown) => typeof value === "string",
  "a number": (value: unknown) => typeof value === "number",
  "a function": (value: unknown) => typeof value === "function",
  "a class": (value: unknown) => typeof value === "function" && !!value.prototype,
  "a point, { x, y }": (value: unknown) => typeof (value as Parts | null)?.x === "number",
  "a rectangle": (value: unknown) => typeof (value as Parts | null)?.width === "number",
};

/** Throws a `TypeError` that names the function, the argument and what it must be, unless `value` has that shape. */
export function checkArgument(caller: string, name: string, value: unknown, shape: Shape): void {
  let wanted: string | false;
  if (typeof shape === "string") wanted = !TESTS[shape](value) && shape;
  else if (typeof shape === "function")
    wanted = !(value instanceof shape) && `an instance of ${shape.name.replace("Bare", "")}`;
  else if (Array.isArray(shape)) wanted = !Array.isArray(value) && "an array";
  else wanted = Object(value) !== value && "an object";
  if (wanted) refuseArgument(caller, name, value, wanted);
  if (Array.isArray(shape))
    (value as unknown[]).forEach((item, i) => checkArgument(caller, `${name}[${i}]`, item, shape[0]));
  else if (typeof shape === "object")
    for (const [key, inner] of Object.entries(shape))
      if ((value as Parts)[key] !== undefined)
        checkArgument(caller, `${name}.${key}`, (value as Parts)[key], inner);
}

export function refuseArgument(caller: string, name: string, value: unknown, wanted: string): never {
  throw new TypeError(`${caller} needs ${name} to be ${wanted}, not ${describeValue(value)}.`);
}

/** A signal may be null, as for `fetch`, and may come from another frame. */
export function checkSignal(caller: string, { signal }: { readonly signal?: AbortSignal }): void {
  if (signal && !signal.throwIfAborted) refuseArgument(caller, "options.signal", signal, "an AbortSignal");
}
