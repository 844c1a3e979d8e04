import { refuseArgument } from "./arguments.ts";
import type { ReactiveNode } from "alien-signals/system";

/** Whoever wants to know what the running code reads. */
export interface Reader {
  /** True if the reader hears of changes to this member some other way, so that no link is needed. */
  covers(source: object, key: string): boolean;
  /** `source` is the node, resource, ref or computed value that `node` belongs to. */
  dependOn(node: ReactiveNode, source?: object): void;
  /** The running code has just made `source`. */
  noteMade?(source: object): void;
}

/** The hook or watcher that is running. Its own writes do not make it run again. */
export interface Writer {
  ignoring(write: () => void): void;
  /** The running code has put `node` in a tree, so the node's constructor has returned. */
  notePlaced(node: object): void;
}

interface Context {
  reader: Reader | undefined;
  writer: Writer | undefined;
  /** The serial of the node whose set-up or update is making nodes, or 0. */
  maker: number;
}

export const context: Context = { reader: undefined, writer: undefined, maker: 0 };

export function runIn<T>(reader: Reader | undefined, writer: Writer | undefined, body: () => T): T {
  const { reader: outerReader, writer: outerWriter } = context;
  context.reader = reader;
  context.writer = writer;
  try {
    return body();
  } finally {
    context.reader = outerReader;
    context.writer = outerWriter;
  }
}

export function withMaker<T>(maker: number, body: () => T): T {
  const outer = context.maker;
  context.maker = maker;
  try {
    return body();
  } finally {
    context.maker = outer;
  }
}

/** Runs code that is no part of the hook that happens to be running: it neither reads nor writes for it. */
export function detached<T>(body: () => T): T {
  return runIn(undefined, undefined, body);
}

/**
 * Runs `body` without subscribing the running hook, `computed` or `watch` to what it reads.
 *
 * @example
 * const start = untracked(() => clock.value);
 */
export function untracked<T>(body: () => T): T {
  if (typeof body !== "function") refuseArgument("untracked", "body", body, "a function");
  return runIn(undefined, context.writer, body);
}
