import {
  everyFrame,
  hook,
  Node,
  prop,
  Signal,
  untracked,
  type PropertyInfo,
  type Resource,
} from "../../public.ts";
import { Animation, type AnimationTrack } from "./animation.ts";
import { refuse } from "../shared/arguments.ts";
import { Binding, type BoundTrack, type NodeNames } from "./bound-track.ts";
import type { Motion } from "./motion.ts";
import { namesFor } from "./node-names.ts";
import { Pose, type PosedValue } from "./pose.ts";
import { LIVE } from "./property-path.ts";
import { Transport, type PlayOptions } from "./transport.ts";

type Read = (target: Node | Resource, name: string) => unknown;

const PlayerBase = Node.exporting({
  animations: prop.map(prop.string(), prop.resource(Animation)),
  autoplay: prop.string("", { description: "The animation to play when the game has this node ready." }),
  speedScale: prop.float(1, {
    min: -1000,
    max: 1000,
    step: 0.1,
    description: "Below 0, it plays backwards.",
  }),
  fadeTime: prop.float(0, {
    min: 0,
    max: 1e6,
    step: 0.05,
    description: "The seconds that one animation takes to fade into the next.",
  }),
  targets: prop.pinnedNodes<ReadonlyMap<string, Animation | null>>(
    "animations",
    (animations) => [...animations.values()].flatMap((each) => each?.tracks.map(({ node }) => node) ?? []),
    {
      description: "The nodes that tracks name. A name that is not here is a path from the player's parent.",
    },
  ),
});

/**
 * Plays animations on other nodes.
 *
 * @example
 * await player.play("open");
 */
export class AnimationPlayer extends PlayerBase {
  static override name = "AnimationPlayer";

  /** Emits when an animation starts from its beginning, also one that was queued. */
  readonly animationStarted = new Signal<[name: string]>(this);
  /** Emits when an animation has run to its end. */
  readonly animationFinished = new Signal<[name: string]>(this);
  /** Emits when one that loops starts again, or turns round. */
  readonly animationLooped = new Signal<[name: string]>(this);
  readonly #names: NodeNames = namesFor(this, () => this.targets);
  readonly #transport: Transport = new Transport(this, (animation) => this.#bind(animation));

  constructor(...init: ConstructorParameters<typeof PlayerBase>) {
    super(...init);
    everyFrame(this, (seconds) => this.#transport.advance(seconds > 0 && seconds < Infinity ? seconds : 0));
  }

  /** The name of the animation that is playing, or that was played last. */
  get currentAnimation(): string {
    return this.#transport.name.value;
  }

  /** How many seconds into that animation it is. */
  get currentTime(): number {
    return this.#transport.time.value;
  }

  /** False while it is paused, and once it has stopped or finished. */
  get isPlaying(): boolean {
    return this.#transport.isPlaying.value;
  }

  /**
   * Plays an animation, by default the present one. If that one is under way or paused it goes on, so this can be called
   * in every frame. Starting another empties the queue.
   */
  play(name?: string, options: PlayOptions = {}): Motion {
    return untracked(() => this.#transport.play(name, options));
  }

  /** Plays an animation after those that are playing and queued, or at once if there are none. A loop first ends its round. */
  queue(name: string, options: PlayOptions = {}): Motion {
    return untracked(() => this.#transport.queue(name, options));
  }

  /** Holds the animation where it is, until `play`. */
  pause(): void {
    this.#transport.pause();
  }

  /** Ends the animation and the queue, and goes back to the animation's first pose. */
  stop(): void {
    untracked(() => this.#transport.stop());
  }

  /** Goes to a time, and shows its pose at once. The method and signal keys in between do not fire. */
  seek(time: number): void {
    if (!Number.isFinite(time)) refuse("seek", "time", time, "seconds");
    untracked(() => this.#transport.seek(time));
  }

  /** For tools: what a track means to this player. `read` gives the values of properties, in place of their getters. */
  bindTrack(animation: Animation, track: AnimationTrack, read: Read = LIVE.get): BoundTrack {
    if (!(animation instanceof Animation)) refuse("bindTrack", "animation", animation, "an Animation");
    if (typeof track?.node !== "string" || !Array.isArray(track.keys))
      refuse("bindTrack", "track", track, "one of an Animation's tracks");
    if (typeof read !== "function") refuse("bindTrack", "read", read, "a function");
    return new Binding(animation, track, this.#names, read);
  }

  /** For tools: the values that an animation gives at a time. It sets none of them, and fires no keys. */
  poseAt(animation: Animation, time: number, read: Read = LIVE.get): readonly PosedValue[] {
    if (!(animation instanceof Animation)) refuse("poseAt", "animation", animation, "an Animation");
    if (!Number.isFinite(time)) refuse("poseAt", "time", time, "seconds");
    if (typeof read !== "function") refuse("poseAt", "read", read, "a function");
    const pose = new Pose(read);
    for (const binding of this.#bind(animation, read)) {
      const value = binding.valueAt(time);
      if (value !== undefined) binding.write(value, pose);
    }
    return pose.values;
  }

  /** What a track's `node` must be to mean this node. Add it to `targets` too, to keep it on the node through any edit. */
  pathTo(node: Node): string {
    if (!(node instanceof Node)) refuse("pathTo", "node", node, "a node");
    return this.#names.pathTo(node);
  }

  override [hook.ready](): void {
    if (this.autoplay && !this.isEditorHint && !this.currentAnimation) this.play(this.autoplay, { fade: 0 });
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (info.name === "autoplay") info.choices = ["", ...this.animations.keys()];
  }

  override [hook.configurationWarnings](): readonly string[] {
    const { autoplay, animations, parent } = this;
    const unknown =
      autoplay && !animations.get(autoplay)
        ? [`Its autoplay is "${autoplay}", but it has no such animation. Choose another.`]
        : [];
    // The root of a scene finds its nodes only when it is placed in another.
    if (!parent || parent === this.tree?.root) return unknown;
    const inTracks = [...animations].flatMap(([name, animation]) =>
      (animation ? this.#bind(animation) : []).flatMap(({ problem }) =>
        problem ? `In "${name}": ${problem}` : [],
      ),
    );
    return [...unknown, ...inTracks];
  }

  #bind(animation: Animation, read: Read = LIVE.get): Binding[] {
    return animation.tracks.flatMap((track) =>
      track.enabled ? new Binding(animation, track, this.#names, read) : [],
    );
  }
}
