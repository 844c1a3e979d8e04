import { checkArgument } from "./arguments.ts";
import { detached, withMaker } from "./context.ts";
import { callDeferred } from "./deferred.ts";
import { addCleanup, checkOwner, DESCRIBE, guard, IS_RELEASED, Owner, removeCleanup } from "./owner.ts";
import { Pending } from "./pending.ts";

/** For `signal.connect`. */
export interface ConnectOptions {
  /** The connection ends when this node is freed. It is also the handler's `this`, and answers for its errors. */
  readonly owner?: Owner;
  /** Ends the connection at the first emit. */
  readonly once?: boolean;
  /** Calls the handler in the next flush, not inside `emit`. */
  readonly deferred?: boolean;
}

/** One handler connected to a signal. */
export interface Connection<Args extends unknown[]> {
  /** The function that was connected. */
  handler(...args: Args): unknown;
  /** The node or resource that it ends with. */
  readonly owner: Owner | undefined;
  /** Whether it ends at the first emit. */
  readonly once: boolean;
  /** Whether the handler is called in the next flush. */
  readonly deferred: boolean;
  /** Ends the connection. */
  readonly disconnect: () => void;
}

/**
 * An event with typed arguments. Its connections end when its owner, or theirs, is freed.
 *
 * @example
 * readonly picked = new Signal<[index: number]>(this);
 * menu.picked.connect((index) => this.open(index), { owner: this });
 */
export class Signal<Args extends unknown[] = []> {
  readonly #owner: Owner | undefined;
  #connections: Set<Connection<Args>> | undefined;
  #byHandler: Map<unknown, Map<Owner | undefined, Connection<Args>>> | undefined;
  #next: Pending<Args> | undefined;

  constructor(owner?: object) {
    this.#owner = owner instanceof Owner ? owner : undefined;
  }

  /** The live connections, oldest first. */
  get connections(): readonly Connection<Args>[] {
    return [...(this.#connections ?? [])];
  }

  /**
   * Connects a handler and returns a function that disconnects it.
   * Connecting the same handler for the same owner again changes nothing.
   */
  connect(handler: (...args: Args) => unknown, options: ConnectOptions = {}): () => void {
    checkArgument("Signal.connect", "options", options, {});
    const { owner, once = false, deferred = false } = options;
    if (typeof handler !== "function") {
      throw new TypeError(
        `Signal.connect needs a function, not ${typeof handler}. Pass the handler without calling it.`,
      );
    }
    checkOwner(owner, "Signal.connect");
    if (this.#owner?.[IS_RELEASED] || owner?.[IS_RELEASED]) return () => {};

    const connections = (this.#connections ??= new Set());
    const byHandler = (this.#byHandler ??= new Map());
    const byOwner: Map<Owner | undefined, Connection<Args>> = byHandler.get(handler) ?? new Map();
    const existing = byOwner.get(owner);
    if (existing) return existing.disconnect;

    const disconnect = (): void => {
      if (!connections.delete(connection)) return;
      byOwner.delete(owner);
      if (byOwner.size === 0) byHandler.delete(handler);
      removeCleanup(owner, disconnect);
      removeCleanup(this.#owner, disconnect);
    };
    const connection: Connection<Args> = Object.freeze({ handler, owner, once, deferred, disconnect });
    connections.add(connection);
    byHandler.set(handler, byOwner.set(owner, connection));
    addCleanup(owner, disconnect);
    addCleanup(this.#owner, disconnect);
    return disconnect;
  }

  /** Ends every connection of this handler or, with `owner`, only that one's. Harmless when there is none. */
  disconnect(handler: (...args: Args) => unknown, options: Pick<ConnectOptions, "owner"> = {}): void {
    checkArgument("Signal.disconnect", "options", options, {});
    const { owner } = options;
    for (const connection of this.#byHandler?.get(handler)?.values() ?? [])
      if (!owner || connection.owner === owner) connection.disconnect();
  }

  /** Whether a handler is connected, for any owner. */
  isConnected(handler: (...args: Args) => unknown): boolean {
    return this.#byHandler?.has(handler) ?? false;
  }

  /** Calls the handlers that were connected when it began and still are. One that throws does not stop the rest. */
  emit(...args: Args): void {
    this.#next?.resolve(args);
    this.#forgetNext();
    if (!this.#connections?.size) return;
    for (const connection of this.connections) {
      if (!this.#connections.has(connection)) continue;
      const { handler, owner, once, deferred } = connection;
      if (once) connection.disconnect();
      const call = (): unknown => withMaker(0, () => detached(() => handler.apply(owner, args)));
      const answerer = owner ?? this.#owner;
      // A deferred emit is still delivered if its sender is freed before the flush.
      const isWanted = (): unknown =>
        once || this.#connections?.has(connection) || this.#owner?.[IS_RELEASED];
      if (deferred) callDeferred(() => isWanted() && guard(answerer, call), { owner });
      else guard(answerer, call);
    }
  }

  /**
   * Resolves with the arguments of the next emit. It rejects with an `AbortError` if the signal's owner is freed first,
   * or the `owner` that is given here.
   *
   * @example
   * await game.dayEnded.next({ owner: this });
   */
  next(options?: Pick<ConnectOptions, "owner">): Promise<Args> {
    if (options?.owner !== undefined) return this.#nextFor(options.owner);
    const { promise } = (this.#next ??= new Pending());
    if (this.#owner?.[IS_RELEASED]) this.#abortNext();
    else addCleanup(this.#owner, (this.#abortOnFree ??= () => this.#abortNext()));
    return promise;
  }

  #nextFor(owner: Owner): Promise<Args> {
    checkOwner(owner, "Signal.next");
    const pending = new Pending<Args>();
    const stop = (): void => {
      disconnect();
      for (const each of [owner, this.#owner]) removeCleanup(each, abort);
    };
    const abort = (): void => {
      stop();
      pending.abort(
        `${(owner[IS_RELEASED] ? owner : this.#owner)?.[DESCRIBE]()} was freed before the signal came.`,
      );
    };
    // A later handler of the same emit may still free the owner, so the answer waits until they have all run.
    const disconnect = this.connect((...args) => {
      stop();
      queueMicrotask(() => (owner[IS_RELEASED] ? abort() : pending.resolve(args)));
    });
    if (owner[IS_RELEASED] || this.#owner?.[IS_RELEASED]) abort();
    else for (const each of [owner, this.#owner]) addCleanup(each, abort);
    return pending.promise;
  }

  #abortOnFree: (() => void) | undefined;

  #abortNext(): void {
    this.#next?.abort(`${this.#owner?.[DESCRIBE]()} was freed before it emitted the signal.`, {
      isQuiet: false,
    });
    this.#forgetNext();
  }

  #forgetNext(): void {
    this.#next = undefined;
    if (this.#abortOnFree) removeCleanup(this.#owner, this.#abortOnFree);
  }
}
