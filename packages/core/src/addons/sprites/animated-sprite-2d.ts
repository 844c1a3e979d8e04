import {
  everyFrame,
  hook,
  Node2D,
  prop,
  Signal,
  untracked,
  watch,
  type Paint,
  type PropertyInfo,
  type Texture2D,
} from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";
import { SpriteFrames, type SpriteAnimation } from "./sprite-frames.ts";

const SpriteBase = Node2D.exporting({
  spriteFrames: prop.resource(SpriteFrames),
  animation: prop.string("", { description: "Without a name, it is the first one." }),
  frame: prop.int(0, { min: 0 }),
  playing: prop.bool(true, { description: "It plays in the editor too." }),
  speedScale: prop.float(1, { step: 0.1, description: "Below 0, it plays backwards." }),
  centered: prop.bool(true, {
    description: "Puts the middle of the picture, not its corner, at the node's position.",
  }),
  offset: prop.vec2(),
  flipH: prop.bool(),
  flipV: prop.bool(),
});

/**
 * Plays the animations of a `SpriteFrames`.
 *
 * @example
 * sprite.play(isMoving ? "walk" : "idle");
 */
export class AnimatedSprite2D extends SpriteBase {
  static override name = "AnimatedSprite2D";

  /** Emits when an animation that does not loop has shown its last frame for that frame's time. */
  readonly animationFinished = new Signal(this);
  /** Emits when one that loops starts again. */
  readonly animationLooped = new Signal(this);
  /** Emits for each change of `frame`, also for the frames that a slow screen never shows. */
  readonly frameChanged = new Signal(this);
  /** How long the frame has been on show, in usual frames. */
  #shown = 0;
  #hasFinished = false;
  /** Goes up when code changes the frame or the animation. */
  #jumps = 0;

  constructor(...init: ConstructorParameters<typeof SpriteBase>) {
    super(...init);
    const tick = (seconds: number): void => this.#advance(seconds);
    // A game always gives it frames, since `play` must count from the very next. The editor can rest when nothing plays.
    everyFrame(this, (seconds) => this.isEditorHint || tick(seconds));
    let stop: (() => void) | undefined;
    watch(
      () => this.isEditorHint && this.playing && (this.#current?.frames.length ?? 0) > 1,
      (previews) => (stop?.(), (stop = previews ? everyFrame(this, tick, { inEditor: true }) : undefined)),
      { owner: this },
    );
  }

  /** The picture that is on show. */
  get texture(): Texture2D | null {
    const frames = this.#current?.frames ?? [];
    return frames[Math.min(this.frame, frames.length - 1)] ?? null;
  }

  /** Plays an animation, by default the present one. One that is under way goes on, so this can be called in every frame. */
  play(animation?: string): void {
    untracked(() => {
      const names = this.#names;
      if (typeof animation === "string" && !names.includes(animation))
        throw new Error(
          `${this.name} has no animation ${JSON.stringify(animation)}. ${names.length > 0 ? `It has ${names.join(", ")}.` : "Give it a SpriteFrames that has one."}`,
        );
      if (typeof animation === "string" && animation !== (this.animation || names[0]))
        this.animation = animation;
      else if (this.#hasFinished) this.#rewind();
      this.playing = true;
    });
  }

  /** Stops on the present frame. */
  pause(): void {
    this.playing = false;
  }

  /** Stops, and goes back to the first frame. */
  stop(): void {
    this.playing = false;
    untracked(() => this.#rewind());
  }

  override [hook.paint](): readonly Paint[] {
    const { texture, centered, offset, flipH, flipV } = this;
    if (!texture) return [];
    const { x: width, y: height } = texture.size;
    const corner = centered ? { x: offset.x - width / 2, y: offset.y - height / 2 } : offset;
    return [{ kind: "image", texture, area: { ...corner, width, height }, flipH, flipV }];
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "animation") this.#rewind();
    if (name !== "frame") return;
    this.#restartFrame();
    this.frameChanged.emit();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (info.name === "animation" && this.#names.length > 0) info.choices = this.#names;
    if (info.name === "frame" && this.#current) info.max = Math.max(0, this.#current.frames.length - 1);
  }

  override [hook.configurationWarnings](): readonly string[] {
    if (this.#names.length === 0) return ["It has nothing to show. Give it Sprite Frames with an animation."];
    return this.#current
      ? []
      : [`Its Sprite Frames have no animation "${this.animation}". Choose one of ${this.#names.join(", ")}.`];
  }

  get #names(): string[] {
    return [...(this.spriteFrames?.animations.keys() ?? [])];
  }

  get #current(): SpriteAnimation | undefined {
    const animations = this.spriteFrames?.animations;
    return this.animation ? animations?.get(this.animation) : animations?.values().next().value;
  }

  #restartFrame(): void {
    this.#shown = 0;
    this.#hasFinished = false;
    this.#jumps++;
  }

  #rewind(): void {
    this.#restartFrame();
    this.frame = this.speedScale < 0 ? Math.max(0, (this.#current?.frames.length ?? 0) - 1) : 0;
  }

  #advance(seconds: number): void {
    const current = this.playing ? this.#current : undefined;
    if (!current?.frames.length) return;
    const { frames, durations, fps, loop } = current;
    const step = Math.sign(this.speedScale);
    let shown = this.#shown + seconds * fps * Math.abs(this.speedScale);
    for (let frame = Math.min(this.frame, frames.length - 1); shown >= (durations[frame] ?? 1) - ROUNDING;) {
      shown -= durations[frame] ?? 1;
      const isAtEnd = frames[frame + step] === undefined;
      if (isAtEnd && !loop && !this.isEditorHint) {
        [this.playing, this.#hasFinished, this.#shown] = [false, true, 0];
        return this.animationFinished.emit();
      }
      frame = (frame + step + frames.length) % frames.length;
      const jumps = this.#jumps + Number(frame !== this.frame);
      this.frame = frame;
      if (isAtEnd) this.animationLooped.emit();
      // A handler has taken over.
      if (this.#jumps !== jumps || !this.playing || this.isFreed) return;
    }
    this.#shown = shown;
  }
}
