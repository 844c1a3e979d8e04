/** On a node that can be seen, or a style box: returns its look as a list of paints. */
export const paint: unique symbol = Symbol("paint");
/** On a node that can be seen: returns the area outside which its children are not shown. */
export const clip: unique symbol = Symbol("clip");
export { filters } from "./filters-key.ts";
/** On a node that can be seen: says whether a point is on it, for the pointer and for clicks in the editor. */
export const hitTest: unique symbol = Symbol("hitTest");
/** On a 2D node: returns the area that the editor outlines, picks and snaps it by. */
export const bounds: unique symbol = Symbol("bounds");
/** On a control: takes the pointer over it, and keys while it has the focus. */
export const input: unique symbol = Symbol("input");
/** On a draggable control that is made of parts: returns the part that a drag takes. */
export const dragArea: unique symbol = Symbol("dragArea");
/** On a control: returns its role, name and state for screen readers. */
export const describe: unique symbol = Symbol("describe");
/** On a shader material: returns its effect in WGSL, for WebGPU. */
export const wgsl: unique symbol = Symbol("wgsl");
/** On a node: runs at a steady rate, 60 times for each second of the game by default, before `onProcess`. */
export const fixedProcess: unique symbol = Symbol("fixedProcess");
/** On a node or a resource: runs at once when one of its properties has changed. */
export const propertyChanged: unique symbol = Symbol("propertyChanged");

// A reusable class uses these in place of the hooks of the same name, and so leaves those to its subclasses.

/** Runs before `onEnterTree`. */
export const enterTree: unique symbol = Symbol("enterTree");
/** Runs before a node's or a resource's `onReady`. */
export const ready: unique symbol = Symbol("ready");
/** Runs after `onExitTree`. */
export const exitTree: unique symbol = Symbol("exitTree");
/** Runs before `onProcess`. */
export const process: unique symbol = Symbol("process");
/** Runs after `coerceProperty`, on what that returned. */
export const coerceProperty: unique symbol = Symbol("coerceProperty");
/** Runs before `validateProperty`. */
export const validateProperty: unique symbol = Symbol("validateProperty");
/** Adds to what `getConfigurationWarnings` returns. */
export const configurationWarnings: unique symbol = Symbol("configurationWarnings");
