import { checkArgument } from "../reactive/arguments.ts";
import { addCleanup, checkOwner, guard, IS_RELEASED, type Owner } from "../reactive/owner.ts";
import { OwnedReaction } from "../reactive/owned-reaction.ts";
import type { Unbind } from "./source.ts";

class Effect extends OwnedReaction {
  readonly #body: () => unknown;

  /** Runs `body` at once. If that throws, so does this, and nothing stays behind. */
  constructor(body: () => unknown, owner: Owner | undefined) {
    super(owner);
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

  run(): void {
    if (!this.isStopped && this.isStale()) this.#runBody();
  }

  #runBody(): void {
    const result = this.track(this.#body);
    if (this.isStopped) this.unsubscribe();
    guard(this.owner, () => result);
  }
}

/**
 * Runs a function now, and again in the flush after anything that it read has changed. Returns a way to end that.
 *
 * @example
 * effect(() => (audio.volume = settings.volume / 100), { owner: this });
 */
export function effect(body: () => unknown, options: { readonly owner?: Owner } = {}): Unbind {
  checkArgument("effect", "options", options, {});
  const { owner } = options;
  if (typeof body !== "function") throw new TypeError("effect needs a function.");
  checkOwner(owner, "effect");
  return new Effect(body, owner).stop;
}
