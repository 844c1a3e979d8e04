import { checkArgument } from "../reactive/arguments.ts";
import { hook } from "../properties/hook.ts";
import { classNameOf } from "../properties/class-names.ts";
import { PropertyHost } from "../properties/property-host.ts";
import type { Slot } from "../properties/schema.ts";
import { PROPERTY_CHANGED } from "../properties/values.ts";
import { emitError } from "../reactive/error-signal.ts";
import { DESCRIBE, REPORT, trackMember } from "../reactive/owner.ts";
import { Signal } from "../reactive/signal.ts";
import { COPY_FROM, duplicateResource } from "./duplicate-resource.ts";
import { LIFECYCLE, ResourceLifecycle } from "./resource-lifecycle.ts";

export const RESOURCE_PATH = Symbol("resourcePath");
export { COPY_FROM };

/** What every resource's constructor takes, besides its exported properties. */
export interface ResourceInit {
  /** Gives each instance of a scene that uses it a copy of its own. */
  readonly localToScene?: boolean;
}

/**
 * Data that nodes and other resources share. Whatever reads one of its properties follows that property.
 *
 * @example
 * class WallStyle extends Resource.exporting({ tileSize: prop.int(16) }) {}
 */
export class Resource extends PropertyHost {
  /** Emits what a resource's hook throws or rejects with. Logged if nobody listens. */
  static readonly errored = new Signal<[event: { readonly resource: Resource; readonly error: unknown }]>();

  readonly [LIFECYCLE]: ResourceLifecycle;
  [RESOURCE_PATH]: string | null = null;
  #localToScene: boolean;

  constructor(init?: ResourceInit) {
    super(init, "localToScene");
    this.#localToScene = init?.localToScene === true;
    this[LIFECYCLE] = new ResourceLifecycle(this);
  }

  /** Emits once a round after a property has changed, here or in a resource inside this one. */
  get changed(): Signal {
    return (this[LIFECYCLE].changed ??= new Signal(this));
  }

  /** True from the start of `onReady`. */
  get isReady(): boolean {
    trackMember(this, "isReady");
    return this[LIFECYCLE].isReady;
  }

  /** Resolves once `onReady` and the first `onUpdate` have run. */
  get ready(): Promise<void> {
    return this[LIFECYCLE].ready;
  }

  /** The file that this resource was loaded from, relative to the project folder. */
  get resourcePath(): string | null {
    return this[RESOURCE_PATH];
  }

  /** Whether each instance of a scene that uses this resource gets a copy of its own. */
  get localToScene(): boolean {
    return this.#localToScene;
  }

  set localToScene(value: boolean) {
    this.#localToScene = value;
  }

  /**
   * Makes a copy that has no file. With `deep`, the resources inside it are copied too, once each, so that sharing
   * and cycles keep their shape. Textures and scenes inside it are always shared.
   */
  duplicate(options: { readonly deep?: boolean } = {}): this {
    checkArgument("duplicate", "options", options, {});
    const { deep = false } = options;
    return duplicateResource(this, deep) as this;
  }

  /** Runs once, deferred, when every exported property holds its final value: after `new`, loading or `duplicate`. */
  protected onReady(): void {}

  /** Like `onReady`, which it leaves to subclasses. */
  [hook.ready]?(): void;

  /** Takes over what a built-in class keeps outside its properties. Classes that have this are never copied deeply. */
  [COPY_FROM]?(original: this): void;

  [PROPERTY_CHANGED](slot: Slot): void {
    this[LIFECYCLE].propertyChanged(slot);
  }

  [REPORT](error: unknown): void {
    emitError(Resource.errored, this, { resource: this, error });
  }

  [DESCRIBE](): string {
    const type = classNameOf(this.constructor);
    return this[RESOURCE_PATH] === null ? type : `${this[RESOURCE_PATH]} (${type})`;
  }
}
