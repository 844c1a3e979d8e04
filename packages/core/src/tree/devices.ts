import { ref } from "../reactive/ref.ts";
import type { Input } from "./input.ts";

export const DEVICES = Symbol("devices");

/** A key, a button or one direction of a stick. Times count changes, and say only which came first. */
export interface Switch {
  /** As a binding names it. */
  readonly name: string;
  /** The pointer or the gamepad that it belongs to. 0 for a key. */
  readonly source: number;
  value: number;
  downAt: number;
  upAt: number;
}

export const MOUSE_BUTTONS = ["MouseLeft", "MouseMiddle", "MouseRight", "MouseBack", "MouseForward"];

/** Each touch is a new pointer, so those that are up are forgotten when there are this many. */
const MOST_SWITCHES = 300;

/** The name of the key or button that an event is about, as a binding has it. A test may give a `key` with no `code`. */
export function bindingOf(event: Input): string | undefined {
  if (event.type === "wheel")
    return event.delta.y ? (event.delta.y < 0 ? "WheelUp" : "WheelDown") : undefined;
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
  /** Set anew at each change. */
  readonly changes = ref({});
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
    if (this.switches.size > MOST_SWITCHES)
      for (const [other, each] of this.switches) if (each.value === 0) this.switches.delete(other);
    const state = this.switches.get(key) ?? { name, source, value: 0, downAt: 0, upAt: 0 };
    if (value > deadZone !== state.downAt > state.upAt)
      state[value > deadZone ? "downAt" : "upAt"] = ++this.#time;
    this.switches.set(key, Object.assign(state, { value }));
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
