import { Subscriber } from "./graph.ts";
import { IS_RELEASED, type Owner } from "./owner.ts";
import { schedule, type Job, type Phase } from "./queue.ts";

/** A subscriber that answers a change by taking a place in the queue. */
export abstract class Reaction extends Subscriber implements Job {
  abstract readonly phase: Phase;
  abstract readonly owner: Owner | undefined;
  chain = 0;
  lastRound = -1;

  get order(): number {
    return 0;
  }

  abstract run(): void;

  override notify(): void {
    schedule(this);
  }

  override track<T>(body: () => T): T {
    try {
      return super.track(body);
    } finally {
      // The body may have freed its owner and gone on reading.
      if (this.owner?.[IS_RELEASED]) this.unsubscribe();
    }
  }

  drop(): void {
    this.rearm();
  }
}
