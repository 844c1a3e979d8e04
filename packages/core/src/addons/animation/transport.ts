import { callDeferred, ref, Signal, type Node } from "../../public.ts";
import type { AnimationPlayer } from "./animation-player.ts";
import type { Animation, AnimationTrack } from "./animation.ts";
import { checkOptions, checkSeconds, refuse, shown } from "../shared/arguments.ts";
import type { Binding } from "./bound-track.ts";
import { Layers } from "./layers.ts";
import { Ending, type Motion } from "./motion.ts";
import { Playhead } from "./playhead.ts";

/** For `AnimationPlayer.play`. */
export interface PlayOptions {
  /** 1 by default. Below 0, it plays backwards, from the end. */
  readonly speed?: number;
  /** The seconds that it takes to fade in over the last animation. By default, the player's `fadeTime`. */
  readonly fade?: number;
}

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

/** Starts, stops and queues a player's animations, and moves them on in each frame. */
export class Transport {
  readonly name = ref("");
  readonly time = ref(0);
  readonly isPlaying = ref(false);
  readonly #layers = new Layers();
  /** The tracks whose problem has been reported. */
  readonly #reported = new WeakSet<AnimationTrack>();
  #playhead: Playhead | undefined;
  #run: Run | undefined;
  #queue: Run[] = [];
  #isUnchecked = false;
  readonly #player: AnimationPlayer;
  readonly #bind: (animation: Animation) => readonly Binding[];

  constructor(player: AnimationPlayer, bind: (animation: Animation) => readonly Binding[]) {
    this.#player = player;
    this.#bind = bind;
  }

  play(name: string | undefined, options: PlayOptions): Motion {
    const wanted =
      name ?? (this.name.value || this.#player.autoplay || this.#player.animations.keys().next().value);
    const run = this.#newRun("play", wanted, options);
    const [current, playhead] = [this.#run, this.#playhead];
    if (
      current?.isRunning &&
      current.name === run.name &&
      playhead?.animation === this.#player.animations.get(run.name)
    ) {
      (playhead as Playhead).speed = options.speed ?? (name === undefined ? (playhead as Playhead).speed : 1);
      this.isPlaying.value = true;
      return current;
    }
    this.#emptyQueue();
    return this.#start(run);
  }

  queue(name: string, options: PlayOptions): Motion {
    const run = this.#newRun("queue", name, options);
    if (!this.#run?.isRunning && this.#queue.length === 0) return this.#start(run);
    this.#queue.push(run);
    return run;
  }

  pause(): void {
    this.isPlaying.value = false;
  }

  stop(): void {
    this.#emptyQueue();
    this.#run?.stop();
    if (!this.#playhead) return;
    this.#layers.add(this.#playhead, 0);
    this.#playhead.jumpTo(0);
    this.#show();
  }

  seek(time: number): void {
    if (!this.#run?.isRunning) {
      this.play(undefined, {});
      this.pause();
    }
    this.#playhead?.jumpTo(time);
    this.#show();
  }

  #newRun(caller: string, name: unknown, options: PlayOptions): Run {
    if (!this.#player.animations.get(name as string)) {
      const names = [...this.#player.animations].flatMap(([each, animation]) => (animation ? each : []));
      throw new Error(
        `${this.#player.name} has no animation${name === undefined ? "" : ` ${shown(name)}`}. ${names.length > 0 ? `It has ${names.join(", ")}.` : "Make one in the timeline."}`,
      );
    }
    checkOptions(caller, options, ["speed", "fade"]);
    if (!Number.isFinite(options.speed ?? 1)) refuse(caller, "speed", options.speed, "a number");
    checkSeconds(caller, "fade", options.fade ?? 0);
    return new Run(this.#player, name as string, options, (run) => {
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
    const animation = this.#player.animations.get(run.name);
    if (!animation) return (run.stop(), run);
    const { speed = 1, fade = this.#playhead ? this.#player.fadeTime : 0 } = run.options;
    const playhead = (this.#playhead = new Playhead(animation, () => this.#bind(animation)));
    playhead.speed = speed;
    playhead.jumpTo(speed * this.#player.speedScale < 0 ? animation.length : 0);
    this.#layers.add(playhead, fade);
    this.#run?.end(false);
    this.#run = run;
    this.name.value = run.name;
    this.isPlaying.value = this.#isUnchecked = true;
    this.#show();
    this.#player.animationStarted.emit(run.name);
    return run;
  }

  #show(): void {
    this.time.value = this.#playhead?.time ?? 0;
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
      { owner: this.#player },
    );
  }

  /** In its first frame rather than in `play`, since a parent's `onReady` may still make the nodes. */
  #warnOfProblems(playhead: Playhead): void {
    this.#isUnchecked = false;
    for (const { track, problem } of playhead.bindings.value) {
      if (!problem || this.#reported.has(track)) continue;
      this.#reported.add(track);
      console.warn(`${this.#player.nodePath}, in "${this.name.value}": ${problem}`);
    }
  }

  advance(seconds: number): void {
    // An animation that is shorter than its fade has finished, but has yet to show in full.
    const isFadingIn = this.#run?.outcome === true && this.#layers.isFading;
    if (!this.isPlaying.value && !isFadingIn) return;
    for (let left: number | undefined = seconds; left !== undefined;) left = this.#moveOn(left);
  }

  /** Goes as far as the next cue or end. Returns the time that is left, or nothing if this frame is over. */
  #moveOn(seconds: number): number | undefined {
    const [playhead, run] = [this.#playhead as Playhead, this.#run as Run];
    if (this.#isUnchecked) this.#warnOfProblems(playhead);
    const { stop, left } = run.isRunning
      ? playhead.move(seconds, this.#player.speedScale)
      : { stop: undefined, left: 0 };
    this.#layers.advance(seconds - left, this.#player.speedScale);
    const isLast = playhead.animation.loop === "none" || (this.#queue.length > 0 && playhead.isEndingRound);
    if (stop !== "end" || isLast) this.#show();
    if (!stop) return undefined;
    if (stop === "end" && isLast) return this.#finish(run) ? left : undefined;
    if (stop === "end") playhead.turn();
    const { round } = playhead;
    if (stop === "end") this.#player.animationLooped.emit(run.name);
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
    return this.#playhead === playhead &&
      playhead.round === round &&
      this.isPlaying.value &&
      this.#player.isInsideTree
      ? left
      : undefined;
  }

  #fire(calls: readonly (() => unknown)[]): void {
    const cue = new Signal(this.#player);
    for (const call of calls) cue.connect(call);
    cue.emit();
  }

  /** Says whether the next of the queue has started. */
  #finish(run: Run): boolean {
    this.isPlaying.value = false;
    run.end(true);
    this.#player.animationFinished.emit(run.name);
    while (this.#run === run && this.#queue.length > 0 && !this.#player.isFreed) {
      const next = this.#queue.shift() as Run;
      if (this.#start(next) === this.#run) return this.isPlaying.value;
    }
    return false;
  }
}
