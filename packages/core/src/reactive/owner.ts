import type { ReactiveNode } from "alien-signals/system";
import { context } from "./context.ts";
import { announce, createAtom } from "./graph.ts";
import { isQuietAbort } from "./pending.ts";

export const ATOMS = Symbol("atoms");
export const CLEANUPS = Symbol("cleanups");
export const IS_RELEASED = Symbol("isReleased");
export const REPORT = Symbol("report");
export const DESCRIBE = Symbol("describe");

/** A node or a resource: something that can be read, can own connections and watchers, and answers for errors. */
export abstract class Owner {
  [ATOMS]: Map<string, ReactiveNode> | undefined;
  [CLEANUPS]: Set<() => void> | undefined;
  [IS_RELEASED] = false;

  /** Passes on an error from this owner's code. Never throws. */
  abstract [REPORT](error: unknown): void;

  /** How a message names this owner. */
  abstract [DESCRIBE](): string;
}

/** Subscribes the running reader to one member of `owner`. */
export function trackMember(owner: Owner, key: string): void {
  const { reader } = context;
  if (reader === undefined || reader.covers(owner, key)) return;
  const atoms = (owner[ATOMS] ??= new Map());
  let atom = atoms.get(key);
  if (!atom) atoms.set(key, (atom = createAtom()));
  reader.dependOn(atom, owner);
}

export function announceMember(owner: Owner, key: string): void {
  announce(owner[ATOMS]?.get(key));
}

/** Has `cleanup` called when `owner` is freed. */
export function addCleanup(owner: Owner | undefined, cleanup: () => void): void {
  if (owner) (owner[CLEANUPS] ??= new Set()).add(cleanup);
}

export function removeCleanup(owner: Owner | undefined, cleanup: () => void): void {
  owner?.[CLEANUPS]?.delete(cleanup);
}

export function release(owner: Owner): void {
  const cleanups = owner[CLEANUPS];
  owner[IS_RELEASED] = true;
  owner[CLEANUPS] = undefined;
  if (cleanups) for (const cleanup of cleanups) guard(owner, cleanup);
}

export function report(owner: Owner | undefined, error: unknown): void {
  if (owner) owner[REPORT](error);
  else console.error(error);
}

/** Runs a user's code. What it throws or rejects with goes to `owner`. Returns false if it threw. */
export function guard(owner: Owner | undefined, body: () => unknown): boolean {
  try {
    watchResult(owner, body());
    return true;
  } catch (error) {
    report(owner, error);
    return false;
  }
}

/** If a user's code has returned a promise, what that rejects with goes to `owner`. */
export function watchResult(owner: Owner | undefined, result: unknown): void {
  if (result instanceof Promise)
    result.catch((error: unknown) => isEndOfWait(owner, error) || report(owner, error));
}

/** A node that goes together with what it waits for, as at a change of scene, has done nothing wrong either. */
function isEndOfWait(owner: Owner | undefined, error: unknown): boolean {
  return isQuietAbort(error) || (!!owner?.[IS_RELEASED] && (error as Error | null)?.name === "AbortError");
}

/** Checks the `owner` option of a public function. */
export function checkOwner(owner: unknown, caller: string): void {
  if (owner === undefined || owner instanceof Owner) return;
  throw new TypeError(
    `The owner given to ${caller} must be a node or a resource. Pass one, or leave it out.`,
  );
}
