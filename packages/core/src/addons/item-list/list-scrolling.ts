import { callDeferred, computed, ref, untracked, watch, type ReadonlyRef, type Vec2 } from "../../public.ts";
import type { ItemList } from "./item-list.ts";
import {
  clamped,
  geometryOf,
  offsetShowing,
  paddingOf,
  rowShapeOf,
  type Geometry,
  type RowShape,
} from "./list-geometry.ts";

/** A row that is kept in view while the list gets its size, or changes it, until something else scrolls. */
interface Reveal {
  readonly index: number;
  readonly from: number;
  /** Until the flush, a binding may still bring the items that the index is meant for. */
  isNew: boolean;
}

/** Where a list's rows are, and how far it is scrolled. */
export class ListScrolling {
  readonly rowShape: ReadonlyRef<RowShape>;
  readonly #list: ItemList;
  readonly #geometry: ReadonlyRef<Geometry>;
  readonly #reveal = ref<Reveal | undefined>(undefined);
  /** The `scrollOffset` that was last set here, to tell it from one that code has set. */
  #given: number | undefined;

  constructor(list: ItemList) {
    this.#list = list;
    this.rowShape = computed(() => rowShapeOf(list));
    // Apart, so that a list that only moves does no work.
    const [width, height] = [computed(() => list.rect.width), computed(() => list.rect.height)];
    this.#geometry = computed(() =>
      geometryOf(
        { x: width.value, y: height.value },
        paddingOf(list),
        this.rowShape.value.height,
        list.items.length,
      ),
    );
    watch(
      (): Vec2 => ({ ...list.scrollOffset, y: this.offset }),
      () => this.#store(),
      { owner: list },
    );
  }

  get geometry(): Geometry {
    return this.#geometry.value;
  }

  /** Always within the limits, unlike a `scrollOffset` that has just been set. */
  get offset(): number {
    const { geometry } = this;
    const reveal = this.#reveal.value;
    return reveal && reveal.index < geometry.count
      ? offsetShowing(geometry, reveal.index, reveal.from)
      : clamped(geometry, this.#list.scrollOffset.y);
  }

  /** Whether it can scroll any further down, for a positive `direction`, or up. */
  hasMore(direction: number): boolean {
    return direction > 0 ? this.offset < this.geometry.maxOffset : direction < 0 && this.offset > 0;
  }

  scrollTo(offset: number): void {
    this.#reveal.value = undefined;
    this.#list.scrollOffset = { x: 0, y: clamped(this.geometry, offset) };
  }

  reveal(index: number): void {
    untracked(() => {
      const reveal = { index, from: this.offset, isNew: true };
      this.#reveal.value = reveal;
      this.#store();
      callDeferred(() => (reveal.isNew = false), { owner: this.#list });
    });
  }

  offsetChanged(): void {
    if (this.#list.scrollOffset.y !== this.#given) this.#reveal.value = undefined;
  }

  /** Keeps the same rows in view when others come or go above them. At the very top, new ones show instead. */
  itemsChanged(placeOf: (index: number) => number): void {
    const reveal = this.#reveal.value;
    if (reveal?.isNew) return;
    const [offset, { rowHeight, view }] = [this.#list.scrollOffset.y, this.geometry];
    if (reveal && view.height === 0) {
      // The list has not been shown yet.
      const index = placeOf(reveal.index);
      this.#reveal.value = index < 0 ? undefined : { ...reveal, index };
      return;
    }
    this.#reveal.value = undefined;
    if (offset === 0) return;
    const top = Math.floor(offset / rowHeight);
    // Two rows that are still neighbours have been shifted. After a sort, the view stays where it is.
    const kept = [top, top + 1].find(
      (index) => placeOf(index) >= 0 && placeOf(index + 1) === placeOf(index) + 1,
    );
    this.scrollTo(kept === undefined ? offset : offset + (placeOf(kept) - kept) * rowHeight);
  }

  #store(): void {
    this.#list.scrollOffset = { x: 0, y: (this.#given = this.offset) };
  }
}
