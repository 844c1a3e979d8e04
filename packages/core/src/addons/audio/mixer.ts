import { effect, Node, prop, ref, Resource, SceneTree, untracked } from "../../public.ts";
import { Device, pageDevice } from "./device.ts";

const MASTER = "Master";
/** As in new project settings. */
const USUAL_BUSES = new Map([MASTER, "Music", "Effects"].map((name) => [name, 1]));

/**
 * The volume of a group of sounds, such as all music. `audioBus` gives it.
 *
 * @example
 * bindNumber(slider, propertyRef(audioBus(this, "Music"), "volume"));
 */
export class AudioBus extends Resource.exporting({
  volume: prop.float(1, { min: 0, max: 4, description: "1 leaves the sounds as they are." }),
  muted: prop.bool(),
}) {
  static override name = "AudioBus";
}

/** Returns a function that sets a value at once the first time, and after that over a few milliseconds, which makes no click. */
export function glider(parameter: AudioParam, context: BaseAudioContext): (value: number) => void {
  let last: number | undefined;
  return (value) => {
    if (last === undefined || context.currentTime === 0) parameter.value = value;
    else if (value !== last) parameter.setTargetAtTime(value, context.currentTime, 0.01);
    last = value;
  };
}

/** A tree's buses, and the device that they lead to. */
export class Mixer {
  readonly chosen = ref<Device | null | undefined>(undefined);
  readonly #tree: SceneTree;
  readonly #buses = new Map<string, AudioBus>();
  readonly #inputs = new WeakMap<Device, Map<string, GainNode>>();

  constructor(tree: SceneTree) {
    this.#tree = tree;
  }

  /** A tree that is being edited is silent. */
  get device(): Device | undefined {
    const chosen = this.chosen.value;
    return this.#tree.isEditorHint || chosen === null ? undefined : (chosen ?? untracked(pageDevice));
  }

  get names(): string[] {
    return [...new Set([MASTER, ...this.#volumes.keys()])];
  }

  bus(name: string): AudioBus {
    return untracked(() => {
      if (!this.names.includes(name))
        throw new Error(
          `There is no audio bus ${JSON.stringify(name)}. Choose one of ${this.names.join(", ")}, or add it to Audio Buses in the project settings.`,
        );
      const bus = this.#buses.get(name) ?? new AudioBus({ volume: this.#volumes.get(name) ?? 1 });
      this.#buses.set(name, bus);
      return bus;
    });
  }

  /** The node that sounds of a bus go into. */
  inputOf(name: string, device: Device): AudioNode {
    const inputs = this.#inputs.get(device) ?? new Map<string, GainNode>();
    const known = inputs.get(name);
    if (known) return known;
    const [bus, { context }] = [this.bus(name), device];
    const node = context.createGain();
    this.#inputs.set(device, inputs.set(name, node));
    node.connect(name === MASTER ? context.destination : this.inputOf(MASTER, device));
    const glide = glider(node.gain, context);
    const follow = (): void => glide(bus.muted ? 0 : bus.volume);
    untracked(() => (follow(), effect(follow, { owner: this.#tree.root })));
    return node;
  }

  get #volumes(): ReadonlyMap<string, number> {
    return this.#tree.settings?.audioBuses ?? USUAL_BUSES;
  }
}

const mixers = new WeakMap<SceneTree, Mixer>();

export function mixerOf(tree: SceneTree): Mixer {
  const mixer = mixers.get(tree) ?? new Mixer(tree);
  mixers.set(tree, mixer);
  return mixer;
}

/** A bus of the project settings, by name. Every other bus goes through `"Master"`. */
export function audioBus(from: Node | SceneTree, name = MASTER): AudioBus {
  const tree = from instanceof Node ? from.tree : from;
  if (!(tree instanceof SceneTree))
    throw new TypeError(
      'audioBus needs a tree or a node that is in one, as in audioBus(this, "Music"). Call it in onReady or later.',
    );
  return mixerOf(tree).bus(name);
}

/**
 * Has a tree play into an audio context of yours, such as an `OfflineAudioContext` in a test. With null it is silent,
 * and its sounds last by `tree.process`, as they do outside a browser.
 */
export function useAudioContext(tree: SceneTree, context: BaseAudioContext | null): void {
  if (
    !(tree instanceof SceneTree) ||
    (context !== null && !(context instanceof EventTarget && "decodeAudioData" in context))
  )
    throw new TypeError("useAudioContext needs a tree, and an audio context or null.");
  mixerOf(tree).chosen.value = context && new Device(context);
}
