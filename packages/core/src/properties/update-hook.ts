import { isUntouched } from "./values.ts";
import { context } from "../reactive/context.ts";
import { guard } from "../reactive/owner.ts";
import { Reaction } from "../reactive/reaction.ts";
import type { PropertyHost } from "./property-host.ts";
import { SCHEMA, type Slot } from "./schema.ts";

/** Runs `onUpdate`, and gathers the names that it is to be told of. */
export abstract class UpdateHook<Host extends PropertyHost> extends Reaction {
  readonly owner: Host;
  #changed: Set<string> | "all" | undefined = "all";
  #isDue = true;

  constructor(owner: Host) {
    super();
    this.owner = owner;
  }

  /** Any change to an own property queues the hook, so reading one needs no link. */
  override covers(source: object, key: string): boolean {
    return source === this.owner && this.owner[SCHEMA].byName.has(key);
  }

  propertyChanged({ name }: Slot): void {
    if (context.writer === this) return;
    if (this.#changed !== "all") this.#changed = (this.#changed ?? new Set<string>()).add(name);
    this.#isDue = true;
    this.notify();
  }

  /** Runs the hook if anything has changed. Says whether it succeeded, or nothing if it did not run. */
  protected update(): boolean | undefined {
    if (!this.#isDue && !this.isStale()) return undefined;
    // A program may go through the names, and knows nothing of the built-in properties that came after it.
    const names =
      this.#changed === "all"
        ? this.owner[SCHEMA].valueSlots.flatMap((slot) =>
            slot.property.isLater && isUntouched(this.owner, slot) ? [] : slot.name,
          )
        : this.#changed;
    const changed = new Set(names);
    this.#changed = undefined;
    this.#isDue = false;
    const succeeded = guard(this.owner, () => this.track(() => this.owner["onUpdate"](changed)));
    // The next try is told of what this one failed to handle.
    if (!succeeded) this.#changed = new Set([...changed, ...(this.#changed ?? [])]);
    return succeeded;
  }
}
