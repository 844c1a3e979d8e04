import type { Vec2 } from "../properties/geometry.ts";
import { announceMember } from "../reactive/owner.ts";
import type { PointerInput } from "../tree/input.ts";
import type { Control } from "./control.ts";

/** A pointer that is down. It belongs to one control until it is up again. */
export interface Press {
  readonly down: PointerInput;
  captor: Control;
}

/** What a pointer is over: a control and those around it, nearest first. */
interface Hover {
  readonly position: Vec2;
  readonly path: readonly Control[];
}

/** Which controls each pointer of a tree is over, and holds. */
export class Pointers {
  readonly presses = new Map<number, Press>();
  readonly #hovers = new Map<number, Hover>();

  get hovers(): ReadonlyMap<number, Hover> {
    return this.#hovers;
  }

  /** Whether one pointer, or any, is over a control or over something in it. */
  isOver(control: Control, pointerId?: number): boolean {
    for (const [id, { path }] of this.#hovers)
      if ((pointerId ?? id) === id && path.includes(control)) return true;
    return false;
  }

  /** Without `hover`, the pointer has gone. */
  move(pointerId: number, hover?: Hover): void {
    const [before, after] = [this.#hovers.get(pointerId)?.path ?? [], hover?.path ?? []];
    if (hover) this.#hovers.set(pointerId, hover);
    else this.#hovers.delete(pointerId);
    for (const control of [...before, ...after])
      if (before.includes(control) !== after.includes(control)) announceMember(control, "isHovered");
  }
}
