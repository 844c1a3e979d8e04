import { addCleanup, checkOwner, guard, IS_RELEASED, removeCleanup, type Owner } from "../reactive/owner.ts";
import { Phase } from "../reactive/queue.ts";
import { Reaction } from "../reactive/reaction.ts";
import type { Unbind } from "./source.ts";

class Effect extends Reaction {
  readonly phase = Phase.watchers;
  readonly owner: Owner | undefined;
  readonly #body: () => unknown;
  #isStopped = false;

  /** Runs `body` at once. If that throws, so does this, and nothing stays behind. */
  constructor(body: () => unknown, owner: Owner | undefined) {
    super();
    this.owner = owner;
    this.#body = body;
    if (owner?.[IS_RELEASED]) return;
    addCleanup(owner, this.stop);
    try {
      this.#runBody();
    } catch (error) {
      this.stop();
      throw error;
    }
  }

  protected override get isHeldBySources(): boolean {
    return this.owner === undefined;
  }

  readonly stop = (): void => {
    this.#isStopped = true;
    this.unsubscribe();
    removeCleanup(this.owner, this.stop);
  };

  run(): void {
    if (!this.#isStopped && this.isStale()) this.#runBody();
  }

  #runBody(): void {
    const result = this.track(this.#body);
    if (this.#isStopped) this.unsubscribe();
    guard(this.owner, () => result);
  }
}

/**
 * Runs a function now, and again in the flush after anything that it read has changed. Returns a way to end that.
 *
 * @example
 * effect(() => (audio.volume = settings.volume / 100), { owner: this });
 */
export function effect(body: () => unknown, { owner }: { readonly owner?: Owner } = {}): Unbind {
  if (typeof body !== "function") throw new TypeError("effect needs a function.");
  checkOwner(owner, "effect");
  return new Effect(body, owner).stop;
}
