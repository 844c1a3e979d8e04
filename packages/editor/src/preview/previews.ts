import { computed, Node, type ReadonlyRef } from "#core/index.js";
import {
  checkFor,
  describeValue,
  detached,
  flush,
  guard,
  PropertyHost,
  refuseIfReadOnly,
  RememberedValues,
  SCHEMA,
  slotNamed,
  storageOf,
  type Slot,
} from "#core/inner/index.js";
import type { Workspace } from "../model/workspace.ts";
import { HostAddresses, type HostAddress } from "./host-addresses.ts";
import type { Projection } from "./projection.ts";

/** Values that are shown in place of the file's, and never saved. */
export interface Preview {
  /** Shows a value on a live node or resource, until it is reset or the preview ends. */
  set<Target extends PropertyHost, Name extends keyof Target & string>(
    target: Target,
    name: Name,
    value: Target[Name],
  ): void;
  /** The value that a property has without any preview. A reader follows it, and is not run again by previews. */
  authored<Target extends PropertyHost, Name extends keyof Target & string>(
    target: Target,
    name: Name,
  ): Target[Name];
  /** Stops showing one value. */
  reset<Target extends PropertyHost>(target: Target, name: keyof Target & string): void;
  /** Stops showing all its values. Like an edit, this may replace live nodes. The preview can be used again. */
  end(): void;
}

/** One preview's values, by whose they are and the name of the property. */
type Layer = Map<HostAddress, Map<string, unknown>>;

const isFreed = (host: PropertyHost): boolean => host instanceof Node && host.isFreed;

/**
 * Lays previewed values over the live objects. They are lifted whenever a document changes or an edit runs, so the
 * projection and the commands only ever see authored values.
 */
export class Previews {
  readonly #workspace: Workspace;
  readonly #projection: Projection;
  readonly #addresses: HostAddresses;
  /** Those that have values. One that began to show values later wins. */
  readonly #layers = new Set<Layer>();
  /** While values are laid on: what the scene's nodes, and the previewed resources, had before. */
  readonly #before = new Map<PropertyHost, RememberedValues>();
  readonly #laid = new Map<PropertyHost, Map<Layer, Map<Slot, unknown>>>();
  readonly #authoredRefs = new WeakMap<PropertyHost, Map<Slot, ReadonlyRef<unknown>>>();
  #holds = 0;
  #isChanging = false;
  /** Whether component code has answered a previewed value with a change that lifting did not take back. */
  #hasLeftTraces = false;

  constructor(workspace: Workspace, projection: Projection) {
    this.#workspace = workspace;
    this.#projection = projection;
    this.#addresses = new HostAddresses(workspace, projection);
  }

  begin(): Preview {
    const layer: Layer = new Map();
    return {
      set: (target, name, value) => detached(() => this.#set(layer, target, name, value)),
      authored: (target, name) =>
        this.#authoredRef(target, slotFor("preview.authored", target, name)).value as never,
      reset: (target, name) => detached(() => this.#reset(layer, target, name)),
      end: () => detached(() => this.#end(layer)),
    };
  }

  /** What a property would have with no preview. A reader follows it. */
  authored(host: PropertyHost, slot: Slot): unknown {
    const shown: unknown = Reflect.get(host, slot.name);
    if (this.#laid.size === 0) return shown;
    const [holder, own] = storageOf(host, slot);
    const before = this.#before.get(holder);
    return before?.isCovered(own) ? before.valueOf(own) : shown;
  }

  covers(host: PropertyHost, slot: Slot): boolean {
    const [holder, own] = storageOf(host, slot);
    return [...(this.#laid.get(holder)?.values() ?? [])].some((values) => values.has(own));
  }

  /** Shows authored values until the function that it returns is called. */
  suspend(): () => void {
    let isHeld = true;
    this.#holds++;
    detached(() => this.#lift());
    return () => {
      if (isHeld) this.#holds--;
      isHeld = false;
      detached(() => this.#lay());
    };
  }

  without<T>(body: () => T): T {
    const resume = this.suspend();
    try {
      return body();
    } finally {
      resume();
    }
  }

  /** Call before documents change, or another scene is shown. */
  beforeChange(): void {
    this.#isChanging = true;
    detached(() => this.#lift());
  }

  /** Call once the projection has followed. */
  afterChange(): void {
    this.#isChanging = false;
    detached(() => this.#lay());
  }

  #authoredRef(host: PropertyHost, slot: Slot): ReadonlyRef<unknown> {
    const refs = this.#authoredRefs.get(host) ?? new Map<Slot, ReadonlyRef<unknown>>();
    const authored = refs.get(slot) ?? detached(() => computed(() => this.authored(host, slot)));
    this.#authoredRefs.set(host, refs.set(slot, authored));
    return authored;
  }

  #set(layer: Layer, target: PropertyHost, name: string, value: unknown): void {
    const slot = slotFor("preview.set", target, name);
    refuseIfReadOnly(target, slot);
    const checked = checkFor(target, slot, value);
    const address = this.#addresses.of(target);
    layer.set(address, (layer.get(address) ?? new Map<string, unknown>()).set(name, checked));
    this.#layers.add(layer);
    if (this.#before.size === 0) return this.#lay();
    const holder = this.#place(layer, address(), name, checked);
    if (holder) this.#show(holder);
  }

  #reset(layer: Layer, target: PropertyHost, name: string): void {
    slotFor("preview.reset", target, name);
    const address = this.#addresses.of(target);
    if (!layer.get(address)?.delete(name)) return;
    if (layer.get(address)?.size === 0) layer.delete(address);
    if (layer.size === 0) return this.#end(layer);
    const host = address();
    const slot = host?.[SCHEMA].byName.get(name);
    const [holder, own] = host && slot ? storageOf(host, slot) : [];
    if (holder && own && this.#laid.get(holder)?.get(layer)?.delete(own)) this.#show(holder);
  }

  #end(layer: Layer): void {
    layer.clear();
    if (!this.#layers.delete(layer)) return;
    this.#lift();
    this.#lay();
  }

  /** Notes a value for the object that stores it. After a reload of the code, that may no longer take it. */
  #place(
    layer: Layer,
    host: PropertyHost | undefined,
    name: string,
    value: unknown,
  ): PropertyHost | undefined {
    const slot = host?.[SCHEMA].byName.get(name);
    if (!host || !slot || isFreed(host)) return undefined;
    const [holder, own] = storageOf(host, slot);
    let checked: unknown;
    try {
      checked = checkFor(holder, own, value);
    } catch {
      return undefined;
    }
    if (!this.#before.has(holder)) this.#before.set(holder, new RememberedValues(holder));
    const layers = this.#laid.get(holder) ?? new Map<Layer, Map<Slot, unknown>>();
    this.#laid.set(
      holder,
      layers.set(layer, (layers.get(layer) ?? new Map<Slot, unknown>()).set(own, checked)),
    );
    return holder;
  }

  #show(holder: PropertyHost): void {
    const values = new Map(
      [...this.#layers].flatMap((layer) => [...(this.#laid.get(holder)?.get(layer) ?? [])]),
    );
    guard(holder, () => this.#before.get(holder)?.cover(values));
  }

  #lay(): void {
    if (this.#holds > 0 || this.#isChanging || this.#before.size > 0) return;
    if (this.#layers.size === 0) return this.#removeTraces();
    flush();
    // A watcher may have previewed something in that flush.
    if (this.#before.size > 0) return;
    for (const { node } of this.#projection.instances.values())
      this.#before.set(node, new RememberedValues(node));
    for (const layer of this.#layers) {
      for (const [address, values] of layer)
        for (const [name, value] of values) this.#place(layer, address(), name, value);
    }
    for (const holder of this.#laid.keys()) this.#show(holder);
  }

  #lift(): void {
    if (this.#before.size === 0) return;
    const [before, laid] = [new Map(this.#before), [...this.#laid.keys()]];
    this.#before.clear();
    this.#laid.clear();
    this.#holds++;
    for (const holder of laid)
      if (!isFreed(holder)) guard(holder, () => before.get(holder)?.cover(new Map()));
    flush();
    this.#holds--;
    this.#hasLeftTraces ||= [...before].some(([host, values]) => !isFreed(host) && !values.isIntact);
  }

  /** Such as a radio button that a previewed one has unchecked. Only making everything anew is sure to undo that. */
  #removeTraces(): void {
    if (!this.#hasLeftTraces) return;
    this.#hasLeftTraces = false;
    this.#workspace.renew().catch((error: unknown) => this.#workspace.events.emit("failed", error));
  }
}

function slotFor(caller: string, target: unknown, name: string): Slot {
  if (target instanceof PropertyHost) return slotNamed(target, name);
  throw new TypeError(`${caller} needs a node or a resource first, not ${describeValue(target)}.`);
}
