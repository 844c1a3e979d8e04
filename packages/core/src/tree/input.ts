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
  /** In the tree's space. */
  readonly position: Vec2;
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
  /** In the tree's space. */
  readonly position: Vec2;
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

/** What `tree.input` takes: a type, and whichever fields matter. */
export type InputInit<Event extends Input = Input> = Event extends Input
  ? Pick<Event, "type"> & Partial<Omit<Event, "accept" | "isAccepted">>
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
  return event as Input;
}
