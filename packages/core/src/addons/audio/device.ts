import { ref, type FileBytes, type Ref } from "../../public.ts";

/** A browser lets sound start inside these. */
const GESTURES = ["pointerdown", "pointerup", "touchend", "keydown"];

/** An audio context, with what has been decoded for it. */
export class Device {
  readonly context: BaseAudioContext;
  /** While it is `"waking"`, a gesture has just allowed sound, which is about to start. */
  readonly state: Ref<"locked" | "waking" | "running">;
  readonly #buffers = new WeakMap<Uint8Array, Ref<AudioBuffer | Error | undefined>>();

  constructor(context: BaseAudioContext) {
    this.context = context;
    const isOffline = "startRendering" in context;
    const follow = (): "running" | "locked" =>
      isOffline || context.state === "running" ? "running" : "locked";
    this.state = ref(follow());
    if (isOffline) return;
    context.addEventListener("statechange", () => (this.state.value = follow()));
    // For good, since a phone takes sound away again for a call.
    const wake = (): void => {
      if (
        context.state === "running" ||
        context.state === "closed" ||
        navigator.userActivation?.isActive === false
      )
        return;
      this.state.value = "waking";
      (context as AudioContext).resume().catch(() => (this.state.value = follow()));
      // With no sound device, it never starts.
      setTimeout(() => (this.state.value = follow()), 500);
    };
    for (const type of GESTURES) addEventListener(type, wake, { capture: true });
  }

  /** Undefined while it is being decoded. Whatever calls it follows the answer. */
  bufferOf({ bytes }: FileBytes): AudioBuffer | Error | undefined {
    let buffer = this.#buffers.get(bytes);
    if (!buffer) {
      const made = (buffer = ref<AudioBuffer | Error | undefined>(undefined));
      this.#buffers.set(bytes, made);
      // A copy, since decoding takes the buffer away.
      this.context.decodeAudioData(new Uint8Array(bytes).buffer).then(
        (decoded) => (made.value = decoded),
        () =>
          (made.value = new Error(
            "This browser cannot decode it. Export it as MP3 or WAV, which all can play.",
          )),
      );
    }
    return buffer.value;
  }
}

let shared: Device | undefined;

/** The one that all trees of a page share. There is none outside a browser. */
export function pageDevice(): Device | undefined {
  return typeof AudioContext === "undefined" ? undefined : (shared ??= new Device(new AudioContext()));
}
