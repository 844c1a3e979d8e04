import { detached } from "./context.ts";
import { JobList } from "./job-list.ts";
import { DESCRIBE, guard, report, type Owner } from "./owner.ts";

// The one update queue. A change queues a job, once. A flush runs in rounds; a round runs the phases in order,
// and each job at most once. A job queued for a phase that has passed, or that has already run, waits for the
// next round. Nothing is scheduled while the queue is empty.

export const Phase = {
  resources: 0,
  resourceSignals: 1,
  watchers: 2,
  updates: 3,
  layout: 4,
  drawing: 5,
  deferred: 6,
} as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

export const ROUND_LIMIT = 100;
/** Jobs that make new jobs never repeat one, so a round also ends a chain of causes at this length. */
const CHAIN_LIMIT = 100;

export interface Job {
  readonly phase: Phase;
  /** Within a phase, lower goes first. For a node this is its depth, which puts parents first. */
  readonly order: number;
  readonly owner: Owner | undefined;
  /** The queue's own: 0 when the job is not queued, else how long a chain of jobs led to it. */
  chain: number;
  /** The queue's own: the round in which the job last ran. */
  lastRound: number;
  run(): void;
  /** Called in place of `run` when the round limit drops the job. */
  drop?(): void;
}

const lists = Object.values(Phase).map(() => new JobList<Job>());
const flushListeners = new Set<() => void>();
let nextRound: Job[] = [];
let atEndOfFlush: (() => void)[] = [];
let running: Job | undefined;
let runningChain = 0;
let round = 0;
let completedFlushes = 0;
let isFlushing = false;
let isFlushRequested = false;
/** Kept only in the last rounds before the limit, to say who is at fault. */
let trace:
  | { readonly causes: Map<Job, Job>; readonly culprits: Set<Job>; readonly accomplices: Set<Owner> }
  | undefined;

export function schedule(job: Job): void {
  if (job.chain > 0) return;
  if (running && (job.phase < running.phase || job.lastRound === round || runningChain >= CHAIN_LIMIT)) {
    job.chain = 1;
    nextRound.push(job);
    for (let cause = running as Job | undefined; trace && cause && !trace.culprits.has(cause);) {
      trace.culprits.add(cause);
      cause = trace.causes.get(cause);
    }
    return;
  }
  job.chain = running ? runningChain + 1 : 1;
  if (running) trace?.causes.set(job, running);
  lists[job.phase]?.add(job, job.order);
  requestFlush();
}

/** Lets a job run ahead of its turn, unless it has run in this round. Its place in the queue then does nothing. */
export function runEarly(job: Job): void {
  if (job.chain === 0 || job.lastRound === round) return;
  const outer = running;
  runJob(job);
  running = outer;
}

/** Names `owner` among those at fault, should the running flush reach the round limit. */
export function blame(owner: Owner): void {
  trace?.accomplices.add(owner);
}

export function requestFlush(): void {
  if (isFlushRequested || isFlushing) return;
  isFlushRequested = true;
  queueMicrotask(() => {
    if (isFlushRequested) flush();
  });
}

/** Runs everything that is queued, until nothing is. Inside a flush it does nothing: that flush goes on. */
export function flush(): void {
  if (isFlushing || !isFlushRequested) return;
  isFlushing = true;
  try {
    detached(runRounds);
  } finally {
    isFlushing = isFlushRequested = false;
    running = trace = undefined;
  }
  completedFlushes++;
  const callbacks = [...atEndOfFlush, ...flushListeners];
  atEndOfFlush = [];
  for (const callback of callbacks) guard(undefined, () => detached(callback));
}

function runRounds(): void {
  for (let count = 1; lists.some((list) => list.size > 0); count++) {
    round++;
    if (count === ROUND_LIMIT - 3) trace = { causes: new Map(), culprits: new Set(), accomplices: new Set() };
    for (const list of lists) {
      for (let job = list.take(); job; job = list.take())
        if (job.chain > 0 && job.lastRound !== round) runJob(job);
    }
    running = undefined;
    const waiting = nextRound;
    nextRound = [];
    if (count === ROUND_LIMIT && waiting.length > 0) return giveUp(waiting);
    for (const job of waiting) lists[job.phase]?.add(job, job.order);
  }
}

function runJob(job: Job): void {
  running = job;
  runningChain = job.chain;
  job.chain = 0;
  job.lastRound = round;
  try {
    job.run();
  } catch (error) {
    report(job.owner, error);
  }
}

function giveUp(waiting: readonly Job[]): void {
  for (const job of waiting) {
    job.chain = 0;
    job.drop?.();
  }
  const owners = [
    ...new Set([...(trace?.accomplices ?? []), ...[...(trace?.culprits ?? [])].map((job) => job.owner)]),
  ];
  const named = owners.slice(0, 10);
  const names = named.map((owner) => owner?.[DESCRIBE]() ?? "a watch or deferred call without an owner");
  if (owners.length > named.length) names.push(`${owners.length - named.length} more`);
  const error = new Error(
    `Updates did not settle after ${ROUND_LIMIT} rounds. These keep changing: ${names.join(", ")}. ` +
      "Make one side stop writing what the other reads, or read it inside untracked(). In a layout, give one a fixed size.",
  );
  // Reported once the flush is over, so that what a listener changes gets a flush of its own.
  afterFlush(() => named.forEach((owner) => report(owner, error)));
}

/** Calls back once, at the end of the running flush or of the next. */
export function afterFlush(callback: () => void): void {
  atEndOfFlush.push(callback);
  requestFlush();
}

/** Calls back after every flush that had something to do. Returns a function that ends this. */
export function onFlushed(listener: () => void): () => void {
  flushListeners.add(listener);
  return () => flushListeners.delete(listener);
}

export function flushCount(): number {
  return completedFlushes;
}

export function currentRound(): number {
  return round;
}
