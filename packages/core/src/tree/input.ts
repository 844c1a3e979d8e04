import { ZERO, type Vec2 } from "../properties/geometry.ts";

interface InputBase {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
  readonly isAccepted: boolean;
  /** Keeps the event from the nodes that have not had it yet, and from the browser. */
  accept(): void;
}

/** A mouse, a pen or a finger going down, moving or going up. */
export interface PointerInput extends InputBase {
  /** As in the DOM. */
  readonly type: "pointerdown" | "pointerup" | "pointermove" | "pointercancel";
  /** In the global space of the node that gets the event, so that its `toLocal` takes it. */
  readonly position: Vec2;
  /** On the screen. It differs from `position` only for a node that a camera shows. */
  readonly screenPosition: Vec2;
  /** 0 is the main button. */
  readonly button: number;
  /** Tells one finger from another. */
  readonly pointerId: number;
  /** What is pointing. */
  readonly pointerType: "mouse" | "pen" | "touch";
}

/** A turn of the wheel, or two fingers on a trackpad. */
export interface WheelInput extends InputBase {
  /** As in the DOM. */
  readonly type: "wheel";
  /** In the global space of the node that gets the event, so that its `toLocal` takes it. */
  readonly position: Vec2;
  /** On the screen. It differs from `position` only for a node that a camera shows. */
  readonly screenPosition: Vec2;
  /** In pixels. */
  readonly delta: Vec2;
}

/** A key going down or up. */
export interface KeyInput extends InputBase {
  /** As in the DOM. */
  readonly type: "keydown" | "keyup";
  /** As in the DOM: `"ArrowLeft"`, `"a"`. */
  readonly key: string;
  /** The physical key, such as `"KeyA"`. */
  readonly code: string;
  /** Whether the key is being held. */
  readonly repeat: boolean;
}

/** What `onInput` and `guiInput` receive. */
export type Input = PointerInput | WheelInput | KeyInput;

/** A change of a gamepad, for `tree.input`. It goes to the focused control and to input actions, and not to `onInput`. */
export interface GamepadInit {
  readonly type: "gamepad";
  /** As a binding has it, such as `"GamepadA"` or `"GamepadLeftStickUp"`. */
  readonly name: string;
  /** How far it is pushed, from 0 to 1. By default, 1. */
  readonly value?: number;
  /** Which gamepad, counting from 1. */
  readonly gamepad?: number;
  /** Whether it has been held for long enough to move the focus again. */
  readonly repeat?: boolean;
}

/** What `tree.input` takes: a type, and whichever fields matter. Its `position` is on the screen. */
export type InputInit<Event extends Input = Input> = Event extends Input
  ? Pick<Event, "type"> & Partial<Omit<Event, "accept" | "isAccepted" | "screenPosition">>
  : never;

export function createInput(init: InputInit): Input {
  const own = init.type.startsWith("key")
    ? { key: "", code: "", repeat: false }
    : init.type === "wheel"
      ? { position: ZERO, delta: ZERO }
      : { position: ZERO, button: 0, pointerId: 1, pointerType: "mouse" };
  const event = {
    shiftKey: false,
    ctrlKey: false,
    altKey: false,
    metaKey: false,
    ...own,
    ...init,
    isAccepted: false,
    accept: (): void => void (event.isAccepted = true),
  };
  return ("position" in event ? Object.assign(event, { screenPosition: event.position }) : event) as Input;
}

/** Key events that come while the focus is on a control that takes letters. Shortcuts leave it the keys that it needs. */
export const typedKeys = new WeakSet<object>();

export function isRelease({ type }: Input): boolean {
  return type === "keyup" || type === "pointerup" || type === "pointercancel";
}

/** The key or pointer that an event is about. */
export function sourceOf(event: Input): string | number | undefined {
  return "key" in event ? event.code || event.key : "pointerId" in event ? event.pointerId : undefined;
}
