import { filters as filtersHook } from "../properties/filters-key.ts";
import type { Vec2 } from "../properties/geometry.ts";
import { slotOf } from "../properties/schema.ts";
import { peek, peekBuiltIn, VALUES } from "../properties/values.ts";
import { isOverlay, shownChildren, STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import { BEHIND, CanvasItem, TRANSFORM, Y_SORT, Z_AS_RELATIVE, Z_INDEX } from "./canvas-item.ts";
import { FILTERS } from "./given-filters.ts";
import { Node2D } from "./node-2d.ts";
import { sortByY } from "./sort-by-y.ts";
import { apply } from "../properties/transform.ts";

// The one place that decides what is drawn over what. The renderer, the pointer and the editor all follow it.
// Most branches are drawn whole, in tree order. A branch is split into steps only where other nodes may come between them.

/** A whole branch, or just what one node itself shows. */
export interface Step {
  readonly node: Node;
  readonly isWhole: boolean;
  readonly z: number;
  /** The split node that it is directly under, which leads up to the top. Undefined for the top itself. */
  readonly above: Step | undefined;
  /** For whoever follows the order, to keep what it has looked up. */
  note: unknown;
}

/** One of the nodes that a y-sort orders, with the steps that go with it. */
interface Member {
  readonly item: Node;
  readonly index: number;
  /** The y-sorting nodes between it and the outermost, nearest first. Undefined for the outermost itself. */
  readonly within: readonly CanvasItem[] | undefined;
  /** For a 2D node that is directly under the outermost: its values, since this is read for thousands in each frame. */
  readonly values: readonly unknown[] | undefined;
  readonly part: Part;
  readonly step: Step | undefined;
  y: number;
}

/** The members of one y-sort, in tree order and in draw order. */
interface Sort {
  readonly members: Member[];
  readonly sorted: Member[];
}

type Part = Step | Part[] | Sort;

const POSITION = slotOf(Node2D, "position").index;

const sortsByY = (node: Node | null): node is CanvasItem =>
  node instanceof CanvasItem && peekBuiltIn(node, Y_SORT);

/** Whether all under a node is drawn together, whatever its z-index. A filter makes one picture of its branch. */
export function isGroup(node: Node): boolean {
  if (node[STATE].isCanvas || !node[STATE].holder || isOverlay(node)) return true;
  return node instanceof CanvasItem && !!(peek(node, "shaderMaterial") ?? node[filtersHook] ?? node[FILTERS]);
}

/** Whether the order of a node's branch is decided further up. */
export function isSplit(node: Node): boolean {
  const { hasHeldDepths, hasHeldBehind } = node[STATE];
  const isItem = node instanceof CanvasItem;
  if (hasHeldDepths || (hasHeldBehind && !isItem)) return !isGroup(node);
  if (isItem && !sortsByY(node)) return false;
  let around = node[STATE].holder;
  while (around && !(around instanceof CanvasItem)) around = around[STATE].holder;
  return sortsByY(around) && !isGroup(node);
}

/** Whether a branch, when it is drawn whole, is drawn in anything but tree order. */
export function isReordered(node: Node): boolean {
  return !!(node[STATE].hasHeldDepths ?? node[STATE].hasHeldBehind) || sortsByY(node);
}

function yOf({ item, within, values }: Member): number {
  if (values) return (values[POSITION] as Vec2).y;
  if (!within || !(item instanceof CanvasItem)) return 0;
  let origin: Vec2 = item instanceof Node2D ? peek(item, "position") : item[TRANSFORM];
  for (const each of within) origin = apply(origin, each[TRANSFORM]);
  return origin.y;
}

/** The steps that draw a branch, from back to front. It holds until the branch changes by more than moves. */
export class DrawOrder {
  readonly #childrenOf: (node: Node) => readonly Node[];
  readonly #sorts: Sort[] = [];
  readonly #whole: Part;
  #steps: Step[] | undefined;
  #hasDepths = false;

  constructor(top: Node, childrenOf: (node: Node) => readonly Node[] = shownChildren) {
    this.#childrenOf = childrenOf;
    this.#whole = this.#split({ node: top, isWhole: false, z: 0, above: undefined, note: undefined });
    this.followMoves();
  }

  get steps(): readonly Step[] {
    if (this.#steps) return this.#steps;
    const steps: Step[] = [];
    const add = (part: Part): void => {
      if ("node" in part) steps.push(part);
      else if ("members" in part)
        for (const member of part.sorted) {
          if (member.step) steps.push(member.step);
          else add(member.part);
        }
      else part.forEach(add);
    };
    add(this.#whole);
    return (this.#steps = this.#hasDepths ? steps.sort((a, b) => a.z - b.z) : steps);
  }

  /** Sorts by y again, and says whether that has changed anything. */
  followMoves(): boolean {
    let hasChanged = false;
    for (const { members, sorted } of this.#sorts) {
      for (const member of members) member.y = yOf(member);
      if (!sortByY(members, sorted)) continue;
      hasChanged = true;
      this.#steps = undefined;
    }
    return hasChanged;
  }

  /** The steps of the children of a split node. A split plain node only passes its own children on. */
  #stepsUnder(above: Step): Step[] {
    const steps: Step[] = [];
    for (const node of this.#childrenOf(above.node)) {
      const isItem = node instanceof CanvasItem;
      let { z } = above;
      if (isOverlay(node)) z = Number.MAX_VALUE;
      else if (isItem && !node[STATE].isCanvas)
        z = Math.max(
          -4096,
          Math.min(4096, peekBuiltIn<number>(node, Z_INDEX) + (peekBuiltIn(node, Z_AS_RELATIVE) ? z : 0)),
        );
      const step = { node, isWhole: !isSplit(node), z, above, note: undefined };
      this.#hasDepths ||= z !== 0;
      if (isItem || step.isWhole) steps.push(step);
      else for (const inner of this.#stepsUnder(step)) steps.push(inner);
    }
    return steps;
  }

  #partOf(step: Step): Part {
    return step.isWhole ? step : this.#split(step);
  }

  #split(own: Step): Part {
    if (sortsByY(own.node)) {
      const members: Member[] = [
        { item: own.node, index: 0, within: undefined, values: undefined, part: own, step: own, y: 0 },
      ];
      this.#gather(own, [], members);
      const sort = { members, sorted: [...members] };
      this.#sorts.push(sort);
      return sort;
    }
    const [behind, ahead]: [Part[], Part[]] = [[], []];
    for (const step of this.#stepsUnder(own))
      (step.node instanceof CanvasItem && peekBuiltIn(step.node, BEHIND) ? behind : ahead).push(
        this.#partOf(step),
      );
    return [behind, own, ahead];
  }

  /** The children of a child that sorts by y too are sorted with its siblings. */
  #gather(above: Step, within: readonly CanvasItem[], members: Member[]): void {
    for (const step of this.#stepsUnder(above)) {
      const item = step.node;
      const joins = !step.isWhole && sortsByY(item);
      const part = joins ? step : this.#partOf(step);
      const values = within.length === 0 && item instanceof Node2D ? item[VALUES] : undefined;
      members.push({
        item,
        index: members.length,
        within,
        values,
        part,
        step: part === step ? step : undefined,
        y: 0,
      });
      if (joins) this.#gather(step, [item, ...within], members);
    }
  }
}
