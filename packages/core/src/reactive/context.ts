import type { ReactiveNode } from "alien-signals/system";

/** Whoever wants to know what the running code reads. */
export interface Reader {
  /** True if the reader hears of changes to this member some other way, so that no link is needed. */
  covers(source: object, key: string): boolean;
  dependOn(node: ReactiveNode): void;
  /** Whether what a constructor reads counts too. */
  readonly followsConstructors?: boolean;
}

/** The hook or watcher that is running. Its own writes do not make it run again. */
export interface Writer {
  ignoring(write: () => void): void;
}

interface Context {
  reader: Reader | undefined;
  writer: Writer | undefined;
  /** Names of the classes whose constructors the reader has called, and which may not have returned yet. */
  constructing: Set<string> | undefined;
  /** The serial of the node whose set-up or update is making nodes, or 0. */
  maker: number;
}

export const context: Context = { reader: undefined, writer: undefined, constructing: undefined, maker: 0 };

export function runIn<T>(reader: Reader | undefined, writer: Writer | undefined, body: () => T): T {
  const { reader: outerReader, writer: outerWriter, constructing } = context;
  context.reader = reader;
  context.writer = writer;
  context.constructing = undefined;
  try {
    return body();
  } finally {
    context.reader = outerReader;
    context.writer = outerWriter;
    context.constructing = constructing;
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
  return runIn(undefined, context.writer, body);
}
