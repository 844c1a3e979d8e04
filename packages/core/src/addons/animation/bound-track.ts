import { fromSpelling, Node, Resource, Signal, toSpelling, type Property } from "../../public.ts";
import type { Animation, AnimationKey, AnimationTrack } from "./animation.ts";
import { sample, type Keyframe, type Mixer } from "./curve-sampling.ts";
import { curveOf } from "./easing.ts";
import { CHANNEL, mixerFor, PART } from "./mixers.ts";
import { followPath, readPath, writePath, type PropertyPath, type Stage } from "./property-path.ts";

/** A track, with what it means to one player. It is for tools, such as the timeline. */
export interface BoundTrack {
  /** Missing if the track's node is gone. */
  readonly node: Node | undefined;
  /** The node or resource that has the track's property. */
  readonly target: Node | Resource | undefined;
  /** The track's property, method or signal, under the name that it has now. */
  readonly member: string;
  /** The kind of value that its keys hold, as `prop` made it. Missing for a method or a signal. */
  readonly property: Property<unknown> | undefined;
  /** What is wrong with it, if anything. */
  readonly problem: string | undefined;
  /** The value that the property has now. */
  readonly currentValue: unknown;
  /** The value that the track gives at a time, or nothing if it has no keys. */
  valueAt(time: number): unknown;
  /** The value that a key holds, or nothing if that is not valid. */
  valueOfKey(key: AnimationKey): unknown;
  /** The parts of a key that hold a value. */
  keyWith(value: unknown): Pick<AnimationKey, "value" | "resource" | "resources">;
}

/** How tracks name nodes. */
export interface NodeNames {
  find(path: string): Node | undefined;
  pathTo(node: Node): string;
}

interface ReadKeys {
  /** In order of time, without those that are not valid. */
  readonly keyframes: readonly Keyframe[];
  readonly problem: string | undefined;
}

/** Every instance of a scene has the same keys, so they are read once for each kind of property. */
const readKeys = /* @__PURE__ */ new WeakMap<readonly AnimationKey[], WeakMap<object, ReadKeys>>();

export class Binding implements BoundTrack {
  readonly track: AnimationTrack;
  readonly node: Node | undefined;
  readonly path: PropertyPath | undefined;
  readonly property: Property<unknown> | undefined;
  readonly mixer: Mixer = {};
  /** Why it does nothing at all. */
  readonly failure: string | undefined;
  readonly #animation: Animation;
  readonly #names: NodeNames;
  readonly #get: Stage["get"];
  #keys: ReadKeys = { keyframes: [], problem: undefined };
  #refersToNodes = false;

  constructor(animation: Animation, track: AnimationTrack, names: NodeNames, get: Stage["get"]) {
    this.track = track;
    this.#animation = animation;
    this.#names = names;
    this.#get = get;
    const node = (this.node = names.find(track.node));
    const found =
      [track.property, track.method, track.signal].filter(Boolean).length !== 1
        ? "it needs one of `property`, `method` and `signal`"
        : !node
          ? "its node is gone. Choose another node for it, or delete it"
          : track.property
            ? followPath(node, track.property, get)
            : whyNotCallable(node, track);
    if (typeof found !== "object") {
      this.failure = found;
      return;
    }
    const { declaration, kind, defaultValue } = found.declared;
    this.path = found;
    this.property = found.part === undefined ? declaration : kind === "color" ? CHANNEL : PART;
    this.mixer =
      found.part === undefined
        ? mixerFor(declaration, kind, defaultValue)
        : mixerFor(this.property, "float", 0);
    this.#keys = this.#readKeys(this.property);
  }

  get target(): Node | Resource | undefined {
    return this.path?.target;
  }

  get member(): string {
    return this.path?.text ?? (this.track.property || this.track.method || this.track.signal);
  }

  get problem(): string | undefined {
    const problem = this.failure ?? this.#keys.problem;
    return problem && `The track for "${this.member}" of "${this.track.node}" is kept, but ${problem}.`;
  }

  get currentValue(): unknown {
    return this.path && readPath(this.path, this.#get);
  }

  /** Whether its value changes only at its keys. */
  get jumps(): boolean {
    return this.track.interpolation === "step" || !this.mixer.between;
  }

  get keyframes(): readonly Keyframe[] {
    return this.#keys.keyframes;
  }

  valueAt(time: number): unknown {
    const { length, loop } = this.#animation;
    const { interpolation, wrap } = this.track;
    return sample(this.#keys.keyframes, time, { length, loop, interpolation, wrap }, this.mixer);
  }

  valueOfKey(key: AnimationKey): unknown {
    try {
      return this.property && this.#read(this.property, key);
    } catch {
      return undefined;
    }
  }

  keyWith(given: unknown): Pick<AnimationKey, "value" | "resource" | "resources"> {
    if (!this.property)
      throw new TypeError(this.problem ?? "The keys of a method or a signal hold no value.");
    const resources: Resource[] = [];
    const value = toSpelling(this.property, given, (target) =>
      target instanceof Node ? this.#names.pathTo(target) : resources.push(target as Resource) - 1,
    );
    return given instanceof Resource
      ? { value: null, resource: given, resources: [] }
      : { value, resource: null, resources };
  }

  write(value: unknown, stage: Stage): void {
    if (this.node && this.path) writePath(this.node, this.path, value, stage, this.track.shared);
  }

  /** Calls the method, or emits the signal. */
  fire({ args }: AnimationKey): unknown {
    const { node, track } = this;
    if (!node || node.isFreed) return undefined;
    const member: unknown = Reflect.get(node, track.method || track.signal);
    return member instanceof Signal
      ? (member as Signal<unknown[]>).emit(...args)
      : Reflect.apply(member as () => unknown, node, args);
  }

  #read(property: Property<unknown>, { value, resource, resources }: AnimationKey): unknown {
    return fromSpelling(property, resource ? "resource" : value, (part) => {
      if (resource) return resource;
      if (typeof part === "number") return resources[part] ?? null;
      if (["texture", "resource", "scene"].includes(this.path?.declared.kind ?? ""))
        throw new TypeError("A key gives a file as `resource`, not as `value`.");
      this.#refersToNodes = true;
      return this.#names.find(String(part)) ?? null;
    });
  }

  #readKeys(property: Property<unknown>): ReadKeys {
    const { keys } = this.track;
    const known = readKeys.get(keys)?.get(property);
    if (known) return known;
    const keyframes: Keyframe[] = [];
    let problem: string | undefined;
    for (const key of keys) {
      try {
        keyframes.push({ time: key.time, value: this.#read(property, key), curve: curveOf(key.easing) });
      } catch (error) {
        problem ??= `its key at ${key.time} s is skipped. ${(error as Error).message.replace(/\.$/, "")}`;
      }
    }
    const read = { keyframes: keyframes.sort((a, b) => a.time - b.time), problem };
    if (!this.#refersToNodes)
      readKeys.set(keys, (readKeys.get(keys) ?? new WeakMap<object, ReadKeys>()).set(property, read));
    return read;
  }
}

/** A file can name what a class declares, but nothing that every object has, such as `constructor`. */
function whyNotCallable(node: Node, { method, signal }: AnimationTrack): string | undefined {
  const name = method || signal;
  const member: unknown = name in Object.prototype ? undefined : Reflect.get(node, name);
  if (method ? typeof member === "function" : member instanceof Signal) return undefined;
  return `${node.constructor.name} has no ${method ? "method" : "signal"} "${name}". Correct the name, or delete the track`;
}
