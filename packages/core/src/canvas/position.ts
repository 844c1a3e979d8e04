import { hook } from "../properties/hook.ts";
import { ZERO, type Vec2 } from "../properties/geometry.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import type { PropertyHost } from "../properties/property-host.ts";
import { asProperty, declareProperty, type Class, type Property } from "../properties/property.ts";
import { slotOf, type Slot } from "../properties/schema.ts";
import { COERCES, setValue, slotNamed, VALUES } from "../properties/values.ts";
import { announceMember, trackMember } from "../reactive/owner.ts";
import { STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";

// A game sets thousands of positions in each frame. Making and freezing a vector for each would cost more than Pixi
// takes to draw it, so the vector is made only when someone reads it.

/** A position that has been set, and not read since. Readers get a frozen copy, so it can be changed in place. */
class Unread {
  x: number;
  y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

function present(value: unknown): unknown {
  return value instanceof Unread ? Object.freeze({ x: value.x, y: value.y }) : value;
}

export function positionProperty(): Property<Vec2> {
  return declareProperty({ ...asProperty(vec2(), "position").kind, present }, ZERO, { group: "Transform" });
}

/** Gives a class that has declared `positionProperty` its accessor. It does what any setter does, in fewer steps. */
export function definePosition(type: Class<PropertyHost>): void {
  const slot = slotOf(type, "position");
  const { index } = slot;
  Object.defineProperty(type.prototype, "position", {
    configurable: true,
    get(this: Node): unknown {
      trackMember(this, "position");
      return (this[VALUES][index] = present(this[VALUES][index]));
    },
    set(this: Node, value: Vec2 | undefined): void {
      const x = value?.x as number;
      const y = value?.y as number;
      const isUsual =
        Number.isFinite(x) &&
        Number.isFinite(y) &&
        (x !== 0 || y !== 0) &&
        !this[COERCES] &&
        !this[hook.propertyChanged];
      if (isUsual) move(this, slot, x + 0, y + 0);
      else setValue(this, slotNamed(this, "position"), value);
    },
  });
}

function move(node: Node, slot: Slot, x: number, y: number): void {
  const held = node[VALUES][slot.index] as Vec2;
  if (held.x === x && held.y === y) return;
  if (held instanceof Unread) {
    held.x = x;
    held.y = y;
  } else node[VALUES][slot.index] = new Unread(x, y);
  announceMember(node, "position");
  const { update, view } = node[STATE];
  update?.propertyChanged(slot);
  view?.moveTo(x, y);
}
