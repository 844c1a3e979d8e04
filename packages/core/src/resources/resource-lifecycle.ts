import { hook } from "../properties/hook.ts";
import { UPDATES, type PropertyHost } from "../properties/property-host.ts";
import { referencesIn } from "../properties/references.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import { finishConstruction } from "../properties/shadowing.ts";
import { UpdateHook } from "../properties/update-hook.ts";
import { VALUES } from "../properties/values.ts";
import { detached } from "../reactive/context.ts";
import { announceMember, guard } from "../reactive/owner.ts";
import { Pending } from "../reactive/pending.ts";
import { currentRound, Phase, runEarly, schedule, type Job } from "../reactive/queue.ts";
import type { Signal } from "../reactive/signal.ts";
import type { Resource } from "./resource.ts";
import { WeakList } from "./weak-list.ts";

export const LIFECYCLE = Symbol("lifecycle");

let unreadyCount = 0;

/** The resources that `host`'s own properties hold. */
export function resourcesOf(host: PropertyHost): Resource[] {
  return host[SCHEMA].resourceSlots.flatMap(
    ({ property, index }) => referencesIn(property, host[VALUES][index], "holdsResources") as Resource[],
  );
}

/** Runs `onReady` and the first `onUpdate` of every resource that `host` reaches and that has not had them. */
export function readyResourcesOf(host: PropertyHost): void {
  if (unreadyCount === 0 || host[SCHEMA].resourceSlots.length === 0) return;
  for (const resource of resourcesOf(host)) resource[LIFECYCLE].becomeReadyWithContents();
}

/** Takes one resource through `onReady`, its updates and its `changed` signal. */
export class ResourceLifecycle extends UpdateHook<Resource> {
  readonly phase = Phase.resources;
  changed: Signal | undefined;
  isReady = false;
  /** The resources that this one holds, and those that hold it. */
  #contents: readonly ResourceLifecycle[] = [];
  #holders: WeakList<ResourceLifecycle> | undefined;
  #self: WeakRef<ResourceLifecycle> | undefined;
  #ready: Pending<void> | undefined;
  #isSettled = false;
  #announcement: Job | undefined;
  readonly #walked = { ready: -1, update: -1 };

  constructor(resource: Resource) {
    super(resource);
    unreadyCount++;
    this.#noteContents();
    schedule(this);
  }

  get ready(): Promise<void> {
    this.#ready ??= new Pending();
    if (this.#isSettled) this.#ready.resolve();
    return this.#ready.promise;
  }

  override propertyChanged(slot: Slot): void {
    if (slot.property.kind.holdsResources) this.#noteContents();
    super.propertyChanged(slot);
    // Loading, `onReady` and the first `onUpdate` make the resource: their writes are no change to it.
    if (this.#isSettled || (!this.isReady && this.changed)) this.#queueChanged();
  }

  run(): void {
    this.becomeReadyWithContents();
    this.#walk("update", currentRound(), (other) => other !== this && runEarly(other));
    if (this.owner[UPDATES]) this.update();
  }

  becomeReadyWithContents(): void {
    if (unreadyCount > 0) this.#walk("ready", 0, (other) => other.#becomeReady());
  }

  #becomeReady(): void {
    if (this.isReady) return;
    this.isReady = true;
    unreadyCount--;
    detached(() => {
      finishConstruction(this.owner);
      announceMember(this.owner, "isReady");
      guard(this.owner, () => this.owner[hook.ready]?.());
      guard(this.owner, () => this.owner["onReady"]());
    });
    if (this.owner[UPDATES]) this.update();
    this.#isSettled = true;
    this.#ready?.resolve();
  }

  /** Visits contents before their holders, and each resource once a `stamp`, which skips a cycle's back edge. */
  #walk(purpose: "ready" | "update", stamp: number, visit: (other: ResourceLifecycle) => unknown): void {
    const enter = (other: ResourceLifecycle): boolean => {
      if (other.#walked[purpose] >= stamp) return false;
      other.#walked[purpose] = stamp;
      return true;
    };
    if (!enter(this)) return;
    const stack = [{ at: this as ResourceLifecycle, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const inner = top.at.#contents[top.next++];
      if (inner) {
        if (enter(inner)) stack.push({ at: inner, next: 0 });
      } else {
        stack.pop();
        visit(top.at);
      }
    }
  }

  #noteContents(): void {
    if (this.owner[SCHEMA].resourceSlots.length === 0) return;
    const self = (this.#self ??= new WeakRef(this));
    for (const inner of this.#contents) inner.#holders?.delete(self);
    this.#contents = resourcesOf(this.owner).map((resource) => resource[LIFECYCLE]);
    for (const inner of this.#contents) (inner.#holders ??= new WeakList()).add(self);
    // What has been found ready all through may now hold something that is not.
    const changed: ResourceLifecycle[] = [this];
    for (const lifecycle of changed) {
      if (lifecycle.#walked.ready < 0) continue;
      lifecycle.#walked.ready = -1;
      for (const holder of lifecycle.#holders?.alive() ?? []) changed.push(holder);
    }
  }

  #queueChanged(): void {
    const waiting: ResourceLifecycle[] = [this];
    for (const lifecycle of waiting) {
      const announcement = (lifecycle.#announcement ??= announcementOf(lifecycle));
      // If it is queued, so are those of its holders.
      if (announcement.chain > 0) continue;
      schedule(announcement);
      for (const holder of lifecycle.#holders?.alive() ?? []) waiting.push(holder);
    }
  }
}

function announcementOf(lifecycle: ResourceLifecycle): Job {
  const run = (): void => lifecycle.changed?.emit();
  return { phase: Phase.resourceSignals, order: 0, owner: lifecycle.owner, chain: 0, lastRound: -1, run };
}
