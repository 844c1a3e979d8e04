import mittModule, { type Emitter } from "mitt";
import type { Node } from "./node.ts";

export const EVENTS = Symbol("events");

export type TreeEvents = {
  /** The first node that needs `onProcess` has entered, or the last has left. */
  processing: boolean;
  /** A hook that threw last time has run through. */
  recovered: Node;
};

// The types of mitt describe its CommonJS build, in which the default export is wrapped.
export const createBus = mittModule as unknown as <
  Events extends Record<string, unknown>,
>() => Emitter<Events>;
