import {
  canProcess,
  effect,
  everyFrame,
  prop,
  ref,
  untracked,
  type Node,
  type PropertyInfo,
  type Signal,
} from "../../public.ts";
import { ROUNDING } from "../shared/rounding.ts";
import { AudioStream } from "./audio-stream.ts";
import type { Device } from "./device.ts";
import { glider, mixerOf } from "./mixer.ts";

export const PLAYER_PROPERTIES = {
  stream: prop.resource(AudioStream),
  volume: prop.float(1, { min: 0, max: 4, step: 0.05, description: "1 leaves the sound as it is." }),
  pitchScale: prop.float(1, {
    min: 0.01,
    max: 16,
    step: 0.05,
    description: "At 2, it is an octave higher and twice as fast.",
  }),
  autoplay: prop.bool(false, { description: "Plays when it enters a game's tree." }),
  loop: prop.bool(),
  paused: prop.bool(false, { description: "Holds it where it is. A pause of the tree does so too." }),
  bus: prop.string("Master"),
  maxPolyphony: prop.int(1, {
    min: 1,
    max: 64,
    description: "How many times it can sound at once. One more stops the oldest.",
  }),
};

type Player = Node & {
  readonly stream: AudioStream | null;
  readonly volume: number;
  readonly pitchScale: number;
  readonly loop: boolean;
  readonly paused: boolean;
  readonly bus: string;
  readonly maxPolyphony: number;
  readonly finished: Signal;
};

/** One playing of the sound. */
interface Voice {
  /** In seconds of the sound. While it has a source, as of the context's time `since`. */
  position: number;
  since: number;
  source?: AudioBufferSourceNode | undefined;
}

/** How loud a player is for its place, and how far to the right, from -1 to 1. */
export interface Placement {
  readonly gain: number;
  readonly pan: number;
}

interface Output {
  readonly device: Device;
  readonly gain: GainNode;
  readonly last: AudioNode;
  readonly setGain: (value: number) => void;
  readonly setPan: ((value: number) => void) | undefined;
  bus?: AudioNode;
}

/**
 * What both players do. A voice that cannot be heard, outside a browser or before the first gesture, goes on by the
 * tree's frames. So it ends when it would have, and no heap of sounds waits for the first click.
 */
export class Playback {
  readonly #player: Player;
  readonly #place: (() => Placement) | undefined;
  readonly #voices = ref<readonly Voice[]>([]);
  #output: Output | undefined;
  /** Whether the sound is about to be heard, and so must not lose its start. */
  #isWaiting = false;
  #reported: unknown;

  constructor(player: Player, place?: () => Placement) {
    [this.#player, this.#place] = [player, place];
    effect(() => this.#follow(), { owner: player });
    everyFrame(player, (seconds) => this.#count(seconds / (player.tree?.timeScale || 1)));
  }

  get isPlaying(): boolean {
    return this.#voices.value.length > 0;
  }

  get position(): number {
    const voice = this.#voices.value.at(-1);
    return voice ? this.#positionOf(voice) : 0;
  }

  play(from: unknown): void {
    untracked(() => {
      const { tree, stream, maxPolyphony, name, bus } = this.#player;
      if (!tree)
        throw new Error(
          `${name} cannot play, since it is in no tree. Call play in onReady or later, or set autoplay.`,
        );
      if (!stream || tree.isEditorHint) return;
      mixerOf(tree).bus(bus);
      // A saved connection passes on the arguments of whatever signal it is.
      const voices = [
        ...this.#voices.value,
        { position: typeof from === "number" && from > 0 ? from : 0, since: 0 },
      ];
      for (const oldest of voices.splice(0, voices.length - maxPolyphony)) this.#silence(oldest);
      this.#voices.value = voices;
      this.#follow();
    });
  }

  seek(position: number): void {
    if (!Number.isFinite(position)) throw new TypeError("seek needs a time in seconds.");
    if (!untracked(() => this.isPlaying)) return;
    this.stop();
    this.play(position);
  }

  stop(): void {
    for (const voice of untracked(() => this.#voices.value)) this.#silence(voice);
    this.#voices.value = [];
    this.#disconnect();
  }

  offerBuses(info: PropertyInfo): void {
    const { tree } = this.#player;
    if (info.name === "bus" && tree) info.choices = mixerOf(tree).names;
  }

  get warnings(): string[] {
    const { tree, bus } = this.#player;
    const names = tree ? mixerOf(tree).names : [bus];
    return names.includes(bus) ? [] : [`There is no audio bus "${bus}". Choose one of ${names.join(", ")}.`];
  }

  /** Makes the audio nodes match the player. */
  #follow(): void {
    const player = this.#player;
    const { tree, stream, paused } = player;
    const device = tree && stream?.data ? mixerOf(tree).device : undefined;
    // Asking for it starts the decoding, which is then done by the time that it is played.
    const buffer = stream?.data ? device?.bufferOf(stream.data) : undefined;
    const state = device?.state.value;
    this.#isWaiting = !!device && (!buffer || state === "waking");
    const voices = this.#voices.value;
    if (voices.length === 0) return;
    const isHeard =
      tree &&
      device &&
      buffer &&
      !(buffer instanceof Error) &&
      state === "running" &&
      !paused &&
      canProcess(player);
    if (!isHeard || device !== this.#output?.device) {
      for (const voice of voices) this.#silence(voice);
      this.#disconnect();
    }
    if (buffer instanceof Error && this.#reported !== (this.#reported = buffer))
      throw new Error(`${stream?.resourcePath ?? "The sound"} cannot be played. ${buffer.message}`);
    if (!isHeard) return;
    const output = (this.#output ??= this.#connect(device));
    const bus = mixerOf(tree).inputOf(player.bus, device);
    if (bus !== output.bus) output.last.disconnect();
    output.last.connect((output.bus = bus));
    const { gain = 1, pan = 0 } = this.#place?.() ?? {};
    output.setGain(player.volume * gain);
    output.setPan?.(pan);
    for (const voice of voices) this.#sound(voice, buffer, output);
  }

  #connect(device: Device): Output {
    const { context } = device;
    const gain = context.createGain();
    const panner = this.#place && context.createStereoPanner();
    // A panner makes a sound with one channel quieter in the middle than it would be without.
    if (panner) Object.assign(gain, { channelCount: 2, channelCountMode: "explicit" }).connect(panner);
    return {
      device,
      gain,
      last: panner ?? gain,
      setGain: glider(gain.gain, context),
      setPan: panner && glider(panner.pan, context),
    };
  }

  #disconnect(): void {
    this.#output?.last.disconnect();
    this.#output = undefined;
  }

  #sound(voice: Voice, buffer: AudioBuffer, { device: { context }, gain }: Output): void {
    const { loop, pitchScale } = this.#player;
    if (voice.source && voice.source.buffer !== buffer) this.#silence(voice);
    Object.assign(voice, { position: this.#positionOf(voice), since: context.currentTime });
    const isNew = !voice.source;
    const source = (voice.source ??= Object.assign(context.createBufferSource(), { buffer }));
    source.loop = loop;
    source.playbackRate.value = pitchScale;
    if (!isNew) return;
    source.addEventListener("ended", () => voice.source === source && this.#finish(voice));
    source.connect(gain);
    source.start(0, Math.min(voice.position, buffer.duration));
  }

  #positionOf({ position, since, source }: Voice): number {
    const now = position + (source ? (source.context.currentTime - since) * source.playbackRate.value : 0);
    const duration = source?.buffer?.duration ?? this.#player.stream?.duration ?? 0;
    return (source?.loop ?? this.#player.loop) && duration > 0
      ? now % duration
      : Math.min(now, duration || now);
  }

  #silence(voice: Voice): void {
    const { source } = voice;
    voice.position = this.#positionOf(voice);
    voice.source = undefined;
    source?.stop();
    source?.disconnect();
  }

  #count(seconds: number): void {
    const { stream, paused, loop, pitchScale } = this.#player;
    if (paused || this.#isWaiting) return;
    for (const voice of this.#voices.value) {
      if (voice.source) continue;
      voice.position += seconds * pitchScale;
      if (!loop && voice.position >= (stream?.duration ?? 0) - ROUNDING) this.#finish(voice);
    }
  }

  #finish(voice: Voice): void {
    const voices = this.#voices.value;
    if (!voices.includes(voice)) return;
    this.#silence(voice);
    this.#voices.value = voices.filter((other) => other !== voice);
    if (voices.length === 1) this.#disconnect();
    this.#player.finished.emit();
  }
}
