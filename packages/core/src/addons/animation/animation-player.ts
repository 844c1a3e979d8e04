import {
  callDeferred,
  everyFrame,
  hook,
  Node,
  prop,
  ref,
  Signal,
  untracked,
  type PropertyInfo,
  type Resource,
} from "../../public.ts";
import { Animation, type AnimationTrack } from "./animation.ts";
import { checkOptions, checkSeconds, refuse, shown } from "./arguments.ts";
import { Binding, type BoundTrack, type NodeNames } from "./bound-track.ts";
import { Layers } from "./layers.ts";
import { Ending, type Motion } from "./motion.ts";
import { namesFor } from "./node-names.ts";
import { Playhead } from "./playhead.ts";
import { Pose, type PosedValue } from "./pose.ts";
import { LIVE } from "./property-path.ts";

/** For `AnimationPlayer.play`. */
export interface PlayOptions {
  /** 1 by default. Below 0, it plays backwards, from the end. */
  readonly speed?: number;
  /** The seconds that it takes to fade in over the last animation. By default, the player's `fadeTime`. */
  readonly fade?: number;
}

type Read = (target: Node | Resource, name: string) => unknown;

/** One time that an animation is played or queued. */
class Run extends Ending {
  readonly name: string;
  readonly options: PlayOptions;
  readonly #onStop: (run: Run) => void;

  constructor(owner: Node, name: string, options: PlayOptions, onStop: (run: Run) => void) {
    super(owner);
    this.name = name;
    this.options = options;
    this.#onStop = onStop;
  }

  override stop(): void {
    this.#onStop(this);
    super.stop();
  }
}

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
  readonly #name = ref("");
  readonly #time = ref(0);
  readonly #isPlaying = ref(false);
  readonly #names: NodeNames = namesFor(this, () => this.targets);
  readonly #layers = new Layers();
  /** The tracks whose problem has been reported. */
  readonly #reported = new WeakSet<AnimationTrack>();
  #playhead: Playhead | undefined;
  #run: Run | undefined;
  #queue: Run[] = [];
  #isUnchecked = false;

  constructor(...init: ConstructorParameters<typeof PlayerBase>) {
    super(...init);
    everyFrame(this, (seconds) => this.#advance(seconds > 0 && seconds < Infinity ? seconds : 0));
  }

  /** The name of the animation that is playing, or that was played last. */
  get currentAnimation(): string {
    return this.#name.value;
  }

  /** How many seconds into that animation it is. */
  get currentTime(): number {
    return this.#time.value;
  }

  /** False while it is paused, and once it has stopped or finished. */
  get isPlaying(): boolean {
    return this.#isPlaying.value;
  }

  /**
   * Plays an animation, by default the present one. If that one is under way or paused it goes on, so this can be called
   * in every frame. Starting another empties the queue.
   */
  play(name?: string, options: PlayOptions = {}): Motion {
    return untracked(() => {
      const wanted = name ?? (this.#name.value || this.autoplay || this.animations.keys().next().value);
      const run = this.#newRun("play", wanted, options);
      const [current, playhead] = [this.#run, this.#playhead];
      if (
        current?.isRunning &&
        current.name === run.name &&
        playhead?.animation === this.animations.get(run.name)
      ) {
        (playhead as Playhead).speed =
          options.speed ?? (name === undefined ? (playhead as Playhead).speed : 1);
        this.#isPlaying.value = true;
        return current;
      }
      this.#emptyQueue();
      return this.#start(run);
    });
  }

  /** Plays an animation after those that are playing and queued, or at once if there are none. A loop first ends its round. */
  queue(name: string, options: PlayOptions = {}): Motion {
    return untracked(() => {
      const run = this.#newRun("queue", name, options);
      if (!this.#run?.isRunning && this.#queue.length === 0) return this.#start(run);
      this.#queue.push(run);
      return run;
    });
  }

  /** Holds the animation where it is, until `play`. */
  pause(): void {
    this.#isPlaying.value = false;
  }

  /** Ends the animation and the queue, and goes back to the animation's first pose. */
  stop(): void {
    untracked(() => {
      this.#emptyQueue();
      this.#run?.stop();
      if (!this.#playhead) return;
      this.#layers.add(this.#playhead, 0);
      this.#playhead.jumpTo(0);
      this.#show();
    });
  }

  /** Goes to a time, and shows its pose at once. The method and signal keys in between do not fire. */
  seek(time: number): void {
    if (!Number.isFinite(time)) refuse("seek", "time", time, "seconds");
    untracked(() => {
      if (!this.#run?.isRunning) {
        this.play();
        this.pause();
      }
      this.#playhead?.jumpTo(time);
      this.#show();
    });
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
    if (this.autoplay && !this.isEditorHint && !this.#run) this.play(this.autoplay, { fade: 0 });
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

  #newRun(caller: string, name: unknown, options: PlayOptions): Run {
    if (!this.animations.get(name as string)) {
      const names = [...this.animations].flatMap(([each, animation]) => (animation ? each : []));
      throw new Error(
        `${this.name} has no animation${name === undefined ? "" : ` ${shown(name)}`}. ${names.length > 0 ? `It has ${names.join(", ")}.` : "Make one in the timeline."}`,
      );
    }
    checkOptions(caller, options, ["speed", "fade"]);
    if (!Number.isFinite(options.speed ?? 1)) refuse(caller, "speed", options.speed, "a number");
    checkSeconds(caller, "fade", options.fade ?? 0);
    return new Run(this, name as string, options, (run) => {
      this.#queue = this.#queue.filter((other) => other !== run);
      if (run !== this.#run || !run.isRunning) return;
      this.#emptyQueue();
      this.pause();
    });
  }

  #emptyQueue(): void {
    for (const run of this.#queue.splice(0)) run.end(false);
  }

  #start(run: Run): Run {
    const animation = this.animations.get(run.name);
    if (!animation) return (run.stop(), run);
    const { speed = 1, fade = this.#playhead ? this.fadeTime : 0 } = run.options;
    const playhead = (this.#playhead = new Playhead(animation, () => this.#bind(animation)));
    playhead.speed = speed;
    playhead.jumpTo(speed * this.speedScale < 0 ? animation.length : 0);
    this.#layers.add(playhead, fade);
    this.#run?.end(false);
    this.#run = run;
    this.#name.value = run.name;
    this.#isPlaying.value = this.#isUnchecked = true;
    this.#show();
    this.animationStarted.emit(run.name);
    return run;
  }

  #show(): void {
    this.#time.value = this.#playhead?.time ?? 0;
    this.#layers.show((binding, write) => {
      try {
        write();
      } catch (error) {
        if (!this.#reported.has(binding.track)) this.#report(error);
        this.#reported.add(binding.track);
      }
    });
  }

  #report(error: unknown): void {
    callDeferred(
      () => {
        throw error;
      },
      { owner: this },
    );
  }

  /** In its first frame rather than in `play`, since a parent's `onReady` may still make the nodes. */
  #warnOfProblems(playhead: Playhead): void {
    this.#isUnchecked = false;
    for (const { track, problem } of playhead.bindings.value) {
      if (!problem || this.#reported.has(track)) continue;
      this.#reported.add(track);
      console.warn(`${this.nodePath}, in "${this.currentAnimation}": ${problem}`);
    }
  }

  #advance(seconds: number): void {
    // An animation that is shorter than its fade has finished, but has yet to show in full.
    const isFadingIn = this.#run?.outcome === true && this.#layers.isFading;
    if (!this.isPlaying && !isFadingIn) return;
    for (let left: number | undefined = seconds; left !== undefined;) left = this.#moveOn(left);
  }

  /** Goes as far as the next cue or end. Returns the time that is left, or nothing if this frame is over. */
  #moveOn(seconds: number): number | undefined {
    const [playhead, run] = [this.#playhead as Playhead, this.#run as Run];
    if (this.#isUnchecked) this.#warnOfProblems(playhead);
    const { stop, left } = run.isRunning
      ? playhead.move(seconds, this.speedScale)
      : { stop: undefined, left: 0 };
    this.#layers.advance(seconds - left, this.speedScale);
    const isLast = playhead.animation.loop === "none" || this.#queue.length > 0;
    if (stop !== "end" || isLast) this.#show();
    if (!stop) return undefined;
    if (stop === "end" && isLast) return this.#finish(run) ? left : undefined;
    if (stop === "end") playhead.turn();
    const { round } = playhead;
    if (stop === "end") this.animationLooped.emit(run.name);
    // As the handlers of a signal, a method that throws is reported and stops nothing.
    else
      this.#fire(
        stop.map(
          ({ binding, key }) =>
            () =>
              binding.fire(key),
        ),
      );
    // A method or a handler may have taken over.
    return this.#playhead === playhead && playhead.round === round && this.isPlaying && this.isInsideTree
      ? left
      : undefined;
  }

  #fire(calls: readonly (() => unknown)[]): void {
    const cue = new Signal(this);
    for (const call of calls) cue.connect(call);
    cue.emit();
  }

  /** Says whether the next of the queue has started. */
  #finish(run: Run): boolean {
    this.#isPlaying.value = false;
    run.end(true);
    this.animationFinished.emit(run.name);
    while (this.#run === run && this.#queue.length > 0 && !this.isFreed) {
      const next = this.#queue.shift() as Run;
      if (this.#start(next) === this.#run) return this.isPlaying;
    }
    return false;
  }
}
