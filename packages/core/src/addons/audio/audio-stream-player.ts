import { hook, Node, Signal, type PropertyInfo } from "../../public.ts";
import { Playback, PLAYER_PROPERTIES } from "./playback.ts";

/**
 * Plays a sound, wherever the node is.
 *
 * @example
 * this.getNode("Jump", AudioStreamPlayer).play();
 */
export class AudioStreamPlayer extends Node.exporting(PLAYER_PROPERTIES) {
  static override name = "AudioStreamPlayer";

  /** Emits when a playing of the sound has reached its end. Stopping it does not count. */
  readonly finished = new Signal(this);
  readonly #playback: Playback = new Playback(this);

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
}
