import { currentCamera, hook, Node2D, prop, Signal, vec, type PropertyInfo } from "../../public.ts";
import { Playback, PLAYER_PROPERTIES, type Placement } from "./playback.ts";

/** Plays a sound from a place in the world. It is heard from the middle of the screen. */
export class AudioStreamPlayer2D extends Node2D.exporting({
  ...PLAYER_PROPERTIES,
  maxDistance: prop.float(2000, { min: 1, description: "Further away than this, it is silent." }),
  attenuation: prop.float(1, {
    min: 0,
    step: 0.1,
    description: "Above 1, it fades sooner. At 0, it does not fade.",
  }),
  panningStrength: prop.float(1, {
    min: 0,
    max: 4,
    step: 0.1,
    description: "At 0, it is the same in both ears.",
  }),
}) {
  static override name = "AudioStreamPlayer2D";

  /** Emits when a playing of the sound has reached its end. Stopping it does not count. */
  readonly finished = new Signal(this);
  readonly #playback: Playback = new Playback(this, () => this.#placement);

  /** Whether it has been started, and has neither ended nor been stopped. */
  get isPlaying(): boolean {
    return this.#playback.isPlaying;
  }

  /** How many seconds into the sound it is. Nothing follows its changes. */
  get playbackPosition(): number {
    return this.#playback.position;
  }

  /** Plays the sound from its start, or from this many seconds in. In the editor, it does nothing. */
  play(from?: number): void {
    this.#playback.play(from);
  }

  /** Jumps to a time, if it is playing. */
  seek(seconds: number): void {
    this.#playback.seek(seconds);
  }

  /** Leaving the tree stops it too. */
  stop(): void {
    this.#playback.stop();
  }

  override [hook.enterTree](): void {
    if (this.autoplay) this.#playback.play(0);
  }

  override [hook.exitTree](): void {
    this.#playback.stop();
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "stream") this.#playback.stop();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    this.#playback.offerBuses(info);
  }

  override [hook.configurationWarnings](): readonly string[] {
    return this.#playback.warnings;
  }

  get #placement(): Placement {
    const { tree, globalPosition } = this;
    const camera = currentCamera(tree);
    const middle = vec.scale(tree?.viewportSize ?? { x: 0, y: 0 }, 0.5);
    const nearness =
      1 - vec.distance(globalPosition, camera?.screenToWorld(middle) ?? middle) / this.maxDistance;
    // At the edge of the screen, it is half way to one ear.
    const side =
      ((camera?.worldToScreen(globalPosition) ?? globalPosition).x - middle.x) /
      (2 * middle.x || this.maxDistance);
    return {
      gain: nearness > 0 ? nearness ** this.attenuation : 0,
      pan: Math.max(-1, Math.min(1, side * this.panningStrength)),
    };
  }
}
