import { removeCleanup, type Owner } from "./owner.ts";
import { Phase } from "./queue.ts";
import { Reaction } from "./reaction.ts";

/** What a watcher and an effect share: it runs until it is stopped, or its owner is freed. */
export abstract class OwnedReaction extends Reaction {
  readonly phase = Phase.watchers;
  readonly owner: Owner | undefined;
  protected isStopped = false;

  constructor(owner: Owner | undefined) {
    super();
    this.owner = owner;
  }

  protected override get isHeldBySources(): boolean {
    return this.owner === undefined;
  }

  readonly stop = (): void => {
    this.isStopped = true;
    this.unsubscribe();
    removeCleanup(this.owner, this.stop);
  };
}
