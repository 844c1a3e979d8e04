import { checkArgument, refuseArgument } from "../reactive/arguments.ts";
import { PropertyHost } from "../properties/property-host.ts";
import type { Property, UnknownProperty } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";
import { IS_RELEASED, Owner } from "../reactive/owner.ts";
import type { Ref } from "../reactive/ref.ts";
import { watch, type WatchOptions } from "../reactive/watch.ts";
import { Node } from "../tree/node.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import { bind } from "./bind.ts";
import type { Unbind } from "./source.ts";
import { ref } from "./typed-ref.ts";

interface Sync {
  readonly stop: Unbind;
  readonly twoWay: boolean;
}

interface Entry {
  /** Holds the value. Defining the name may put another in its place. */
  readonly holder: Ref<Ref<unknown>>;
  readonly isDefined: Ref<boolean>;
  readonly view: Ref<unknown>;
}

/** Values that unrelated scenes of one tree share by name. Each name can be used before it is defined. */
export class NamedValues {
  readonly #entries = new Map<string, Entry>();
  readonly #syncs = new WeakMap<PropertyHost, Map<string, Sync>>();

  /**
   * Gives a name its value: an initial one, with a `prop` kind if it is to be checked, or a ref to use as it is.
   * An initial value gives way to one that was set earlier, and a name that is defined already stays as it is.
   */
  define<T>(name: string, value: Ref<T>): Ref<T>;
  /** The same, from an initial value. */
  define<T>(name: string, value: T, kind?: Property<T, unknown, boolean>): Ref<T>;
  define(name: string, value: unknown, kind?: UnknownProperty): Ref<unknown> {
    const { holder, isDefined, view } = this.#entry(name);
    untracked(() => {
      if (isRef(value)) holder.value = value;
      else if (!isDefined.value)
        holder.value = ref(view.value === undefined ? value : view.value, kind as UnknownProperty);
      isDefined.value = true;
    });
    return view;
  }

  /** Whether a name has been defined. */
  has(name: string): boolean {
    return this.#entry(name).isDefined.value;
  }

  /** The one ref for a name. Its value is undefined until the name is defined or set. */
  get<T = unknown>(name: string): Ref<T | undefined> {
    return this.#entry(name).view as Ref<T | undefined>;
  }

  /** Calls back in the flush after a name's value has changed. */
  watch<T = unknown>(
    name: string,
    callback: (value: T | undefined, previous: T | undefined) => unknown,
    options?: WatchOptions,
  ): Unbind {
    return watch(this.get<T>(name), callback, options);
  }

  /**
   * Keeps a property and a named value equal. With `twoWay: false`, the property only follows the value.
   * Syncing them again in the same way changes nothing.
   */
  sync<Host extends PropertyHost>(
    name: string,
    host: Host,
    property: keyof Host & string,
    options: { readonly twoWay?: boolean } = {},
  ): Unbind {
    checkArgument("NamedValues.sync", "options", options, {});
    const { twoWay = true } = options;
    const syncs = this.#syncs.get(host) ?? new Map<string, Sync>();
    const key = `${property}:${name}`;
    if (syncs.get(key)?.twoWay !== twoWay) {
      this.desync(name, host, property);
      syncs.set(key, { stop: bind(host, property, this.get<never>(name), { twoWay }), twoWay });
    }
    this.#syncs.set(host, syncs);
    return () => this.desync(name, host, property);
  }

  /** Harmless if they are not synced. */
  desync<Host extends PropertyHost>(name: string, host: Host, property: keyof Host & string): void {
    this.#syncs.get(host)?.get(`${property}:${name}`)?.stop();
    this.#syncs.get(host)?.delete(`${property}:${name}`);
  }

  /** Whether `sync` ties this property to this name. */
  isSynced<Host extends PropertyHost>(name: string, host: Host, property: keyof Host & string): boolean {
    if (!(host instanceof PropertyHost))
      refuseArgument("NamedValues.isSynced", "host", host, "a node or a resource");
    return !host[IS_RELEASED] && (this.#syncs.get(host)?.has(`${property}:${name}`) ?? false);
  }

  #entry(name: string): Entry {
    const known = this.#entries.get(name);
    if (known) return known;
    const holder = ref(ref<unknown>(undefined));
    const view = {
      get value(): unknown {
        return holder.value.value;
      },
      set value(value: unknown) {
        untracked(() => holder.value).value = value;
      },
    };
    const entry = { holder, view, isDefined: ref(false) };
    this.#entries.set(name, entry);
    return entry;
  }
}

/** An object with a `value` accessor. Plain data and nodes that happen to have a `value` are not refs. */
export function isRef(candidate: unknown): candidate is Ref<unknown> {
  if (
    typeof candidate !== "object" ||
    candidate === null ||
    candidate instanceof Owner ||
    !("value" in candidate)
  )
    return false;
  return !("value" in (Object.getOwnPropertyDescriptor(candidate, "value") ?? {}));
}

const byTree = new WeakMap<SceneTree, NamedValues>();

/**
 * The named values of a tree, or of the tree that a node is in.
 *
 * @example
 * const gold = namedValues(this).define("gold", 0, prop.int(0, { min: 0 }));
 */
export function namedValues(scope: SceneTree | Node): NamedValues {
  if (!(scope instanceof SceneTree)) checkArgument("namedValues", "scope", scope, Node);
  const tree = scope instanceof SceneTree ? scope : untracked(() => scope.tree);
  if (!tree)
    throw new Error(
      "Named values belong to a tree, and this node is in none. Ask for them in onEnterTree or later.",
    );
  const values = byTree.get(tree) ?? new NamedValues();
  byTree.set(tree, values);
  return values;
}
