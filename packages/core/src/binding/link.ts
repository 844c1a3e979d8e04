import { Owner } from "../reactive/owner.ts";
import type { Ref } from "../reactive/ref.ts";
import { effect } from "./effect.ts";
import type { Unbind } from "./source.ts";

/** One end of a link. */
export interface End<T> {
  read(): T;
  write(value: T): void;
}

/**
 * Keeps two ends in step, starting from the source, which also wins if both change at once.
 * A change is passed on once and never echoed. Only if the source makes something else of what it is given, such as by
 * clamping it, does the target follow, and then not while `isBusy` says that the user is typing in it.
 */
export function link<S, T>(
  source: End<S>,
  target: End<T>,
  convert: { to(value: S): T | undefined; from(value: T): S | undefined },
  owner: Owner,
  isBusy = (): boolean => false,
): Unbind {
  let last: { source: S; target: T } | undefined;
  let isTargetOff = false;
  const push = (): void => {
    const value = convert.to(source.read());
    if (value !== undefined) target.write(value);
    isTargetOff = false;
  };
  return effect(
    () => {
      const now = { source: source.read(), target: target.read() };
      const before = last;
      last = now;
      if (!before || !Object.is(now.source, before.source)) {
        push();
      } else if (!Object.is(now.target, before.target)) {
        const value = convert.from(now.target);
        isTargetOff = true;
        if (value !== undefined) source.write(value);
        isTargetOff = value === undefined || !isAlike(source.read(), value);
      }
      if (isTargetOff && !isBusy()) push();
      last = { source: source.read(), target: target.read() };
    },
    { owner },
  );
}

/** Equal, or vectors and lists with equal parts, as a setter's frozen copy is. */
function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || a instanceof Owner) return false;
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return left.length === right.length && left.every(([key, value]) => isAlike(value, Reflect.get(b, key)));
}

export function endOf<T>(reference: Ref<T>): End<T> {
  return { read: () => reference.value, write: (value) => void (reference.value = value) };
}
