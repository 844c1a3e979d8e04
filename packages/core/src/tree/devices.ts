import { ref } from "../reactive/ref.ts";
import type { Input } from "./input.ts";

export const DEVICES = Symbol("devices");

/** A key, a button or one direction of a stick. */
export interface Switch {
  /** As a binding names it. */
  readonly name: string;
  /** The pointer or the gamepad that it belongs to. 0 for a key. */
  readonly source: number;
  value: number;
  isDown: boolean;
}

/** A switch going down or up. Times count these, and say only which came first. */
interface Edge {
  readonly of: Switch;
  readonly isDown: boolean;
  readonly time: number;
}

export const MOUSE_BUTTONS = ["MouseLeft", "MouseMiddle", "MouseRight", "MouseBack", "MouseForward"];

/** No frame has more edges than this. Each touch is a new switch, so those that are up are forgotten at this many too. */
const MOST = 256;

/** The name of the key or button that an event is about, as a binding has it. A test may give a `key` with no `code`. */
export function bindingOf(event: Input): string | undefined {
  if (event.type === "wheel")
    return event.delta?.y ? (event.delta.y < 0 ? "WheelUp" : "WheelDown") : undefined;
  if (!("key" in event)) return event.type === "pointermove" ? undefined : MOUSE_BUTTONS[event.button];
  const { code, key } = event;
  return (
    code ||
    (key === " " ? "Space" : key.replace(/^[a-z]$/i, `Key${key.toUpperCase()}`).replace(/^\d$/, "Digit$&"))
  );
}

/** What is down of the input that no control or node has taken. Input actions are worked out from it. */
export class Devices {
  readonly switches = new Map<string, Switch>();
  /** The latest, oldest first. */
  readonly edges: Edge[] = [];
  /** Set anew at each change. */
  readonly changes = ref({});
  /** Where a pointer last was, on the screen. */
  readonly pointer = ref({ x: 0, y: 0 });
  /** A change is recent if it came after `since`, and no later than `until`. */
  since = 0;
  until = Infinity;
  /** Is offered each press before anything else, and says whether it takes it. */
  interceptor: ((name: string) => boolean) | undefined;
  /** Says whether an action has a binding, which the browser must then leave alone. Set once actions are in use. */
  isBound: ((name: string) => boolean) | undefined;
  readonly #starts = { frame: 0, step: 0 };
  #time = 0;

  set(name: string, source: number, value: number, deadZone = 0): void {
    const key = `${name}:${source}`;
    if (value === (this.switches.get(key)?.value ?? 0)) return;
    if (this.switches.size > MOST)
      for (const [other, each] of this.switches) if (each.value === 0) this.switches.delete(other);
    const state = this.switches.get(key) ?? { name, source, value: 0, isDown: false };
    const isDown = value > deadZone;
    if (isDown !== state.isDown && this.edges.push({ of: state, isDown, time: ++this.#time }) > MOST)
      this.edges.shift();
    this.switches.set(key, Object.assign(state, { value, isDown }));
    this.changes.value = {};
  }

  /** Runs a frame or a fixed step. Each sees, once, what has changed since the last of its kind began. */
  during(kind: "frame" | "step", run: () => void): void {
    this.since = this.#starts[kind];
    this.until = this.#starts[kind] = this.#time;
    run();
    this.since = this.#starts.frame;
    this.until = Infinity;
  }
}
