import { createReactiveSystem, type Link, type ReactiveNode } from "alien-signals/system";
import { context, runIn, type Reader, type Writer } from "./context.ts";

// The graph holds no values, and holds its subscribers weakly. So nothing that is read keeps its readers alive.

// The flags of alien-signals, which declares them as a `const enum` that cannot be imported.
const MUTABLE = 1;
const WATCHING = 2;
const RUNNING = 4;
const DIRTY = 16;
const PENDING = 32;
const STALE = DIRTY | PENDING;

interface SubscriberNode extends ReactiveNode {
  readonly holder: { deref(): Subscriber | undefined };
}

/** An atom that is told when its last reader has gone. */
export interface WatchedAtom extends ReactiveNode {
  onUnread(): void;
}

function subscriberOf(node: ReactiveNode): Subscriber | undefined {
  return (node as Partial<SubscriberNode>).holder?.deref();
}

const graph = createReactiveSystem({
  update: (node) => subscriberOf(node)?.recompute() ?? true,
  notify: (node) => subscriberOf(node)?.notify(),
  unwatched(node) {
    (node as Partial<WatchedAtom>).onUnread?.();
    if (node.deps === undefined || node.flags & RUNNING) return;
    unlinkFrom(node.deps, node);
    setFlags(node, MUTABLE | DIRTY);
  },
});

const collected = new FinalizationRegistry<ReactiveNode>((node) => unlinkFrom(node.deps, node));
let runs = 0;

function setFlags(node: ReactiveNode, flags: number): void {
  node.flags = flags;
}

function unlinkFrom(first: Link | undefined, node: ReactiveNode): void {
  for (let link = first; link !== undefined;) link = graph.unlink(link, node);
}

/** Stands in the graph for one value that is stored elsewhere. */
export function createAtom(): ReactiveNode {
  return { subs: undefined, subsTail: undefined, flags: MUTABLE as number };
}

/** Tells everything that read an atom's value that it has changed. */
export function announce(atom: ReactiveNode | undefined): void {
  if (atom?.subs !== undefined) spreadTo(atom.subs);
}

// By itself, so that the many changes which nobody follows allocate no closure.
function spreadTo(subscribers: Link): void {
  const spread = (): void => {
    graph.propagate(subscribers, false);
    graph.shallowPropagate(subscribers);
  };
  if (context.writer) context.writer.ignoring(spread);
  else spread();
}

/** Code that is run again when what it read has changed. It joins the graph at its first tracked read. */
export abstract class Subscriber implements Reader, Writer {
  #node: SubscriberNode | undefined;
  #run = 0;
  #isRunning = false;
  #wroteOwnInput = false;
  /** What this run has made and not put in a tree, with what it has read of each. See `NewObjectReads`. */
  #made: WeakMap<object, NewObjectReads | undefined> | undefined;
  #newReads: ChangeFlag | undefined;
  #lastNewReads: ChangeFlag | undefined;

  /** Called when something that was read may have changed. */
  notify(): void {}

  /** For a subscriber that has a value of its own: brings it up to date and says whether it changed. */
  recompute(): boolean {
    return true;
  }

  covers(_source: object, _key: string): boolean {
    return false;
  }

  /** Whether others can read this subscriber. */
  protected get hasValue(): boolean {
    return false;
  }

  /** Whether this subscriber lives as long as what it reads, with nobody else to hold it. */
  protected get isHeldBySources(): boolean {
    return false;
  }

  protected get isRunning(): boolean {
    return this.#isRunning;
  }

  protected get node(): ReactiveNode {
    if (this.#node) return this.#node;
    this.#node = {
      deps: undefined,
      depsTail: undefined,
      subs: undefined,
      subsTail: undefined,
      flags: this.#restingFlags | (this.#isRunning ? RUNNING : 0),
      holder: this.isHeldBySources ? { deref: () => this } : new WeakRef(this),
    };
    if (!this.isHeldBySources) collected.register(this, this.#node);
    return this.#node;
  }

  get #restingFlags(): number {
    return this.hasValue ? MUTABLE : WATCHING;
  }

  dependOn(node: ReactiveNode, source?: object): void {
    if (source && this.#made?.has(source)) this.#dependOnNew(node, source, this.#made);
    else graph.link(node, this.node, this.#run);
  }

  noteMade(source: object): void {
    (this.#made ??= new WeakMap()).set(source, undefined);
  }

  notePlaced(node: object): void {
    this.#made?.get(node)?.unsubscribe();
    this.#made?.delete(node);
  }

  #dependOnNew(node: ReactiveNode, source: object, made: WeakMap<object, NewObjectReads | undefined>): void {
    if (this.#lastNewReads?.hasChanged) return;
    const reads = made.get(source) ?? new NewObjectReads((this.#newReads ??= { hasChanged: false }));
    made.set(source, reads);
    reads.dependOn(node);
    graph.link(reads.node, this.node, this.#run);
  }

  ignoring(write: () => void): void {
    const node = this.#node;
    const flags = node?.flags ?? 0;
    write();
    if (!node || node.flags === flags) return;
    setFlags(node, flags);
    this.#wroteOwnInput = true;
    if (!this.#isRunning && !(flags & STALE)) this.rearm();
  }

  /** Runs `body`, whose reads replace those of the run before. */
  track<T>(body: () => T): T {
    this.#run = ++runs;
    this.#isRunning = true;
    this.#lastNewReads = this.#newReads;
    this.#newReads = undefined;
    if (this.#node) {
      this.#node.depsTail = undefined;
      setFlags(this.#node, this.#restingFlags | RUNNING);
    }
    try {
      return runIn(this, this, body);
    } finally {
      this.#isRunning = false;
      this.#made = undefined;
      if (this.#node) this.#finishRun(this.#node);
    }
  }

  #finishRun(node: ReactiveNode): void {
    unlinkFrom(node.depsTail ? node.depsTail.nextDep : node.deps, node);
    // Someone else, such as a signal handler, changed a value after this run had read it.
    const staleness = node.flags & STALE;
    if (this.#wroteOwnInput) this.rearm();
    if (this.#newReads) this.#newReads.hasChanged = false;
    setFlags(node, this.#restingFlags | staleness);
    if (staleness) this.notify();
  }

  /** Whether something that was read has really changed. A `computed` that kept its value does not count. */
  protected isStale(): boolean {
    const node = this.#node;
    if (!node || !(node.flags & STALE)) return false;
    if (node.flags & DIRTY || (node.deps && graph.checkDirty(node.deps, node))) return true;
    setFlags(node, this.#restingFlags);
    return false;
  }

  /** For a subscriber with a value: recomputes it if need be, and tells its readers if it changed. */
  protected refresh(): void {
    if (this.isStale() && this.recompute() && this.#node?.subs) graph.shallowPropagate(this.#node.subs);
  }

  /** Forgets the changes so far without running, and listens for the next. */
  rearm(): void {
    const node = this.#node;
    if (!node) return;
    this.#wroteOwnInput = false;
    // A stale `computed` passes on no further changes until it has been read.
    for (let link = node.deps; link; link = link.nextDep) subscriberOf(link.dep)?.refresh();
    setFlags(node, this.#restingFlags);
  }

  unsubscribe(): void {
    if (this.#node) unlinkFrom(this.#node.deps, this.#node);
  }
}

interface ChangeFlag {
  hasChanged: boolean;
}

/**
 * Stands between a subscriber and an object that it has just made. Nothing says when a constructor has returned, so
 * these reads may be the constructor's, as in `readonly home = this.position`, or the subscriber's own.
 *
 * - They are forgotten if the same run puts the object in a tree.
 * - Otherwise they are followed, since the subscriber may keep the object and show its values.
 * - A run that such a change caused follows nothing that it makes. It is replacing the object, and would loop.
 */
class NewObjectReads extends Subscriber {
  readonly #flag: ChangeFlag;

  constructor(flag: ChangeFlag) {
    super();
    this.#flag = flag;
  }

  protected override get hasValue(): boolean {
    return true;
  }

  protected override get isHeldBySources(): boolean {
    return true;
  }

  override recompute(): boolean {
    this.rearm();
    return (this.#flag.hasChanged = true);
  }
}
