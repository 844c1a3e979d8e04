import type { Rect } from "../properties/geometry.ts";
import { describeValue } from "../properties/property.ts";
import { peek } from "../properties/values.ts";
import { announceMember, DESCRIBE, guard } from "../reactive/owner.ts";
import { Phase, schedule } from "../reactive/queue.ts";
import { Reaction } from "../reactive/reaction.ts";
import { isInternal, NO_NODES, STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { fitSpan } from "./arithmetic.ts";
import type { Container } from "./container.ts";
import type { Control } from "./control.ts";
import { isLayoutInput, LAYOUT, layoutOf } from "./layout-protocol.ts";
import { parkIfLeftOut, type Layout } from "./layout.ts";

let passes = 0;

/** Runs a container's `onPlace`. Its work is in proportion to what is placed, not to what is left out. */
export class Placer extends Reaction {
  readonly owner: Container;
  #items: readonly Control[] | undefined;
  #placed: Layout[] = [];
  #pass = 0;

  constructor(owner: Container) {
    super();
    this.owner = owner;
  }

  get phase(): Phase {
    return Phase.layout;
  }

  /** After the container has its own rectangle, and before its children do anything with theirs. */
  override get order(): number {
    return 2 * this.owner[STATE].depth + 1;
  }

  get items(): readonly Control[] {
    const isItem = (node: Node): node is Control =>
      !!layoutOf(node) && !node[STATE].layer && peek(node as Control, "visible");
    return (this.#items ??= Object.freeze((this.owner[STATE].children?.nodes ?? NO_NODES).filter(isItem)));
  }

  override covers(source: object, key: string): boolean {
    return (
      (source === this.owner && (key === "rect" || key === "rectSize")) ||
      isLayoutInput(this.owner, source, key)
    );
  }

  /** A child has come, gone or moved, or changed how it sits in the container. */
  childrenChanged(areItemsChanged: boolean): void {
    if (areItemsChanged) {
      this.#items = undefined;
      announceMember(this.owner, "layoutItems");
    }
    this.owner[LAYOUT].invalidateSize();
    if (this.owner[STATE].tree) schedule(this);
  }

  override drop(): void {
    super.drop();
    for (const layout of this.#placed) layout.drop();
  }

  exited(): void {
    this.#placed = [];
    this.unsubscribe();
  }

  run(): void {
    const container = this.owner;
    if (!container[STATE].tree || parkIfLeftOut(this, container)) return;
    const before = this.#placed;
    const pass = (this.#pass = ++passes);
    this.#placed = [];
    const { width, height } = container[LAYOUT];
    const succeeded = guard(container, () =>
      this.track(() => container["onPlace"](this.items, { x: width, y: height })),
    );
    this.#pass = 0;

    for (const layout of before) {
      if (
        layout.placedInPass === pass ||
        layout.owner[STATE].holder !== container ||
        isInternal(layout.owner)
      )
        continue;
      // A hook that threw has not had its say, so what it did not reach stays where it was.
      if (succeeded) layout.leaveOut();
      else this.#placed.push(layout);
    }
    const { below, above } = container[STATE];
    for (const part of [...(below?.nodes ?? []), ...(above?.nodes ?? [])]) {
      const layout = layoutOf(part);
      if (layout && layout.placedInPass !== pass && !part[STATE].layer) layout.anchor();
    }
  }

  placeChild(child: Control, area: Rect): void {
    if (this.#pass === 0)
      throw new Error(`${this.owner[DESCRIBE]()} called placeChild outside onPlace. Move the call there.`);
    const layout = layoutOf(child);
    if (!layout || child[STATE].parent !== this.owner) {
      throw new Error(
        `placeChild needs a control that is a child of ${this.owner[DESCRIBE]()}, such as one of the items.`,
      );
    }
    if (!Number.isFinite(area?.x + area?.y + area?.width + area?.height)) {
      throw new TypeError(
        `placeChild needs { x, y, width, height } with a finite number for each, not ${describeValue(area)}.`,
      );
    }
    const minimum = layout.measuredSize;
    layout.placedInPass = this.#pass;
    this.#placed.push(layout);
    const across = fitSpan(area.x, area.width, minimum.x, layout.alignH);
    const down = fitSpan(area.y, area.height, minimum.y, layout.alignV);
    layout.place(across.start, down.start, across.length, down.length);
  }
}
