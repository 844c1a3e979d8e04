import type { Node } from "../../public.ts";
import type { Binding } from "./bound-track.ts";
import { countUpTo } from "./curve-sampling.ts";
import type { Playhead } from "./playhead.ts";
import { LIVE } from "./property-path.ts";

interface Posed {
  readonly binding: Binding;
  readonly value: unknown;
}

/** Something for each property that tracks change. */
class ByProperty<Item> {
  readonly #byNode = new Map<Node | undefined, Map<string, Item>>();

  get({ node, member }: Binding): Item | undefined {
    return this.#byNode.get(node)?.get(member);
  }

  set({ node, member }: Binding, item: Item): Item {
    this.#byNode.set(node, (this.#byNode.get(node) ?? new Map<string, Item>()).set(member, item));
    return item;
  }

  get all(): Item[] {
    return [...this.#byNode.values()].flatMap((items) => [...items.values()]);
  }
}

interface Layer {
  readonly playhead: Playhead;
  readonly fadeTime: number;
  faded: number;
  /** What it fades from, for a property that no layer under it has. */
  readonly starts: ByProperty<unknown>;
}

/** The animations that show: the current one last, and under it those that it is still fading in over. */
export class Layers {
  #layers: Layer[] = [];
  /** For each track that jumps, the round and the key that were last shown. */
  #shownKeys = new WeakMap<object, string>();

  /** Puts an animation on top. */
  add(playhead: Playhead, fadeTime: number): void {
    const layer = { playhead, fadeTime, faded: 0, starts: new ByProperty() };
    this.#layers = fadeTime > 0 ? [...this.#layers, layer] : [layer];
    this.#shownKeys = new WeakMap();
  }

  /** Whether the top one has yet to show in full. */
  get isFading(): boolean {
    const top = this.#layers.at(-1);
    return !!top && top.faded < top.fadeTime;
  }

  /** Moves the fades on, and the animations that are fading out. Those fire no cues. */
  advance(seconds: number, speedScale: number): void {
    for (const layer of this.#layers) layer.faded += seconds * Math.abs(speedScale);
    const full = this.#layers.findLastIndex(({ faded, fadeTime }) => faded >= fadeTime);
    if (full > 0) this.#layers = this.#layers.slice(full);
    for (const { playhead } of this.#layers.slice(0, -1)) {
      for (
        let moved = playhead.move(seconds, speedScale);
        moved.stop;
        moved = playhead.move(moved.left, speedScale)
      ) {
        if (moved.stop !== "end") continue;
        if (playhead.animation.loop === "none") break;
        playhead.turn();
      }
    }
  }

  /** Sets the properties. One track's failure must not hold up the others, so that goes to `attempt`. */
  show(attempt: (binding: Binding, write: () => void) => void): void {
    const top = this.#layers.at(-1)?.playhead;
    if (!top) return;
    if (this.isFading) {
      for (const { binding, value } of this.#blended()) attempt(binding, () => binding.write(value, LIVE));
      return;
    }
    for (const binding of top.bindings.value) {
      if (!binding.path || (binding.jumps && !this.#hasNewKey(binding, top))) continue;
      attempt(binding, () => {
        const value = binding.valueAt(top.time);
        if (value !== undefined) binding.write(value, LIVE);
      });
    }
  }

  /** A track that jumps sets its property once for each key. In between, other code may change it, as a sound that ends does. */
  #hasNewKey({ track, keyframes }: Binding, { round, time }: Playhead): boolean {
    const key = `${round} ${countUpTo(keyframes, time)}`;
    return this.#shownKeys.get(track) !== key && !!this.#shownKeys.set(track, key);
  }

  #blended(): Posed[] {
    const pose = new ByProperty<Posed>();
    for (const { playhead, faded, fadeTime, starts } of this.#layers) {
      for (const binding of playhead.bindings.value) {
        const own = binding.valueAt(playhead.time);
        if (own === undefined) continue;
        const under =
          pose.get(binding)?.value ?? starts.get(binding) ?? starts.set(binding, binding.currentValue);
        const { between } = binding.mixer;
        pose.set(binding, {
          binding,
          value: between && faded < fadeTime ? between(under, own, faded / fadeTime) : own,
        });
      }
    }
    return pose.all;
  }
}
