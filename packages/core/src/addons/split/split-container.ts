import {
  Container,
  hook,
  prop,
  ref,
  Signal,
  watch,
  type Control,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { Dragger, type DraggerHost } from "./dragger.ts";
import { offsetsAfterMove, splitsOf, type Split } from "./split-layout.ts";

const AXIS = Symbol("axis");

const SplitBase = Container.exporting({
  splitOffset: prop.int(0, {
    description:
      "How far the dragger is from its resting place: the start, or the end if only the first child expands, or by their ratios if both do.",
  }),
  extraOffsets: prop.array(prop.int(), [], {
    description: "With more than two children: the offsets of the draggers after the first.",
  }),
  collapsed: prop.bool(false, { description: "Ignores the offsets, and cannot be dragged." }),
  draggingEnabled: prop.bool(true),
  draggerVisibility: prop.enum(["visible", "hidden", "hiddenCollapsed"], "visible", {
    description: "Hidden leaves out the grip. Hidden collapsed leaves out the gap too.",
  }),
  separation: prop.int(12, { min: 0, description: "The gap between children." }),
  draggerColor: prop.color("#7f89c4", { themed: true, group: "Theme" }),
  accentColor: prop.color("#6675ff", { themed: true, group: "Theme" }),
  focusStyle: prop.style(),
});

abstract class SplitContainer extends SplitBase {
  static override name = "SplitContainer";

  /** Emits when the user has moved a dragger, with its new offset. The first dragger has the index 0. */
  readonly dragged = new Signal<[offset: number, index: number]>(this);
  /** Emits when a pointer takes hold of a dragger. */
  readonly dragStarted = new Signal(this);
  /** Emits when it lets go. */
  readonly dragEnded = new Signal(this);

  readonly #draggers = ref<readonly Dragger[]>([]);

  abstract get [AXIS](): "x" | "y";

  constructor(...init: ConstructorParameters<typeof SplitBase>) {
    super(...init);
    const host: DraggerHost = {
      axis: this[AXIS],
      container: this,
      splits: () => this.#splits(this.layoutItems, { x: this.rect.width, y: this.rect.height }),
      move: (from, index, to) => this.#move(from, index, to),
      setDragging: (isDragging) => (isDragging ? this.dragStarted : this.dragEnded).emit(),
    };
    watch(
      () => ({ count: this.layoutItems.length - 1, canDrag: this.draggingEnabled && !this.collapsed }),
      ({ count, canDrag }) => {
        const before = this.#draggers.value;
        for (const surplus of before.slice(Math.max(0, count))) surplus.free();
        this.#draggers.value = Array.from({ length: count }, (_, i) => {
          const dragger = before[i] ?? this.addChild(new Dragger(host, i), { internal: "above" });
          dragger.focusable = canDrag;
          return dragger;
        });
      },
      { owner: this, immediate: true },
    );
  }

  protected override onMeasure(items: readonly Control[]): Vec2 {
    const isRow = this[AXIS] === "x";
    let [along, across] = [Math.max(0, items.length - 1) * this.#gap, 0];
    for (const { measuredSize } of items) {
      along += isRow ? measuredSize.x : measuredSize.y;
      across = Math.max(across, isRow ? measuredSize.y : measuredSize.x);
    }
    return isRow ? { x: along, y: across } : { x: across, y: along };
  }

  protected override onPlace(items: readonly Control[], size: Vec2): void {
    const band = (from: number, to: number): Rect =>
      this[AXIS] === "x"
        ? { x: from, y: 0, width: to - from, height: size.y }
        : { x: 0, y: from, width: size.x, height: to - from };
    const splits = this.#splits(items, size);
    let start = 0;
    items.forEach((item, i) => {
      const [end, dragger] = [splits[i]?.at ?? size[this[AXIS]], this.#draggers.value[i]];
      this.placeChild(item, band(start, end));
      start = end + this.#gap;
      if (dragger && !dragger.isFreed) this.placeChild(dragger, band(end, start));
    });
  }

  override [hook.configurationWarnings](): readonly string[] {
    return this.childCount === 1 ? ["It has nothing to split. Add a second control to it."] : [];
  }

  get #gap(): number {
    return this.draggerVisibility === "hiddenCollapsed" ? 0 : this.separation;
  }

  #splits(items: readonly Control[], size: Vec2): Split[] {
    const axis = this[AXIS];
    const panes = items.map((item) => ({
      minimum: item.measuredSize[axis],
      weight: (axis === "x" ? item.expandH : item.expandV) ? item.stretchRatio : 0,
    }));
    return splitsOf(
      panes,
      size[axis],
      this.#gap,
      this.collapsed ? [] : [this.splitOffset, ...this.extraOffsets],
    );
  }

  #move(from: readonly Split[], index: number, to: number): void {
    const before = [this.splitOffset, ...this.extraOffsets];
    const offsets = offsetsAfterMove(from, index, to);
    // Those of hidden children's draggers are kept.
    [this.splitOffset = 0, ...this.extraOffsets] = [...offsets, ...before.slice(offsets.length)];
    if (offsets[index] !== (before[index] ?? 0)) this.dragged.emit(offsets[index] as number, index);
  }
}

/** Puts its children in a row, with a dragger between each two that resizes them. */
export class HSplitContainer extends SplitContainer {
  static override name = "HSplitContainer";

  get [AXIS](): "x" {
    return "x";
  }
}

/** Puts its children in a column, with a dragger between each two that resizes them. */
export class VSplitContainer extends SplitContainer {
  static override name = "VSplitContainer";

  get [AXIS](): "y" {
    return "y";
  }
}
