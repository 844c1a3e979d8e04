import {
  callDeferred,
  Control,
  hook,
  paint,
  prop,
  Signal,
  untracked,
  type Description,
  type Input,
  type Paint,
  type PropertyInfo,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { BAR, paddingOf, rowArea, thumbOf } from "./list-geometry.ts";
import { isSelectable, listItem, type ListItem } from "./list-item.ts";
import { ListKeys } from "./list-keys.ts";
import { ListPointer } from "./list-pointer.ts";
import { ListScrolling } from "./list-scrolling.ts";
import { ListSelection } from "./list-selection.ts";
import { newPlaces } from "./new-places.ts";
import { showRows } from "./row-pool.ts";
import { holds, range, sorted } from "./sorted-indices.ts";

const ListBase = Control.exporting({
  items: prop.array(listItem()),
  selectMode: prop.enum(["single", "multi", "toggle"], "single", {
    description:
      "With multi, Ctrl and Shift select several items. With toggle, each click selects or deselects one.",
  }),
  selected: prop.int(-1, { min: -1, description: "The index of the first selected item, or -1 for none." }),
  selectedIndices: prop.array(prop.int(), { stored: false }),
  allowReselect: prop.bool(false, { description: "Choosing the selected item emits `itemSelected` again." }),
  allowSearch: prop.bool(true, { description: "Typing goes to the item that starts with those letters." }),
  fixedIconSize: prop.vec2(undefined, {
    min: 0,
    max: 4096,
    whole: true,
    description: "The room that icons are scaled to fit. Without it, they are at most as high as the text.",
  }),
  scrollOffset: prop.vec2(undefined, {
    min: 0,
    description: "How far it is scrolled. It is kept within the limits.",
  }),
  disabled: prop.bool(),
  focusable: prop.bool(true),
  ...prop.font(),
  thumbColor: prop.color("#7f89c4", { themed: true, group: "Theme" }),
  fieldStyle: prop.style(),
  highlightStyle: prop.style(),
  focusStyle: prop.style(),
});

// The setter takes text for an item, as the constructor does, and only an accessor's type can say so.
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export interface ItemList {
  /** The rows. Text stands for an item that has nothing else. To change a few, use `mutate`. */
  get items(): readonly ListItem[];
  set items(items: readonly (ListItem | string)[]);
}

/**
 * A scrolling list to select from. Only the rows in view cost anything, so it can hold a hundred thousand items.
 *
 * @example
 * const list = new ItemList({ items: ["Sword", { text: "Bow", icon: bow }], minSize: { x: 200, y: 160 } });
 * list.itemActivated.connect((index) => equip(index));
 */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export class ItemList extends ListBase {
  static override name = "ItemList";

  /** Emits when the user selects an item, if `selectMode` is single. */
  readonly itemSelected = new Signal<[index: number]>(this);
  /** Emits for each item that the user selects or deselects, if `selectMode` is multi or toggle. */
  readonly multiSelected = new Signal<[index: number, isSelected: boolean]>(this);
  /** Emits when `selectedIndices` changes, for whatever reason. */
  readonly selectionChanged = new Signal(this);
  /** Emits on a double click, a double tap or Enter. */
  readonly itemActivated = new Signal<[index: number]>(this);
  /** Emits on a click with any button. `position` is in the list's space. */
  readonly itemClicked = new Signal<[index: number, position: Vec2, button: number]>(this);

  /** Starts the ids of its rows' elements. It is random, since a page may have several games. */
  readonly #id = `toolmode-${Math.random().toString(36).slice(2)}`;
  readonly #scrolling: ListScrolling = new ListScrolling(this);
  readonly #selection: ListSelection = new ListSelection(this);
  readonly #keys: ListKeys = new ListKeys(this, this.#selection, this.#scrolling);
  readonly #pointer: ListPointer = new ListPointer(this, this.#selection, this.#scrolling);
  /** The items that the selection's indices are of. */
  #knownItems: readonly ListItem[] = untracked(() => this.items);

  constructor(...given: ConstructorParameters<typeof ListBase>) {
    super(...given);
    untracked(() => {
      if (this.selectedIndices.length === 0) this.#followSelected();
      else this.#selectionChanged();
    });
    const [selection, pointer, shape] = [this.#selection, this.#pointer, this.#scrolling.rowShape];
    showRows({ list: this, shape, selection, pointer, idOf: (index) => this.#idOf(index) }, this.#scrolling);
  }

  /** The furthest that it can be scrolled. It never scrolls sideways. */
  get maxScrollOffset(): Vec2 {
    return { x: 0, y: this.#scrolling.geometry.maxOffset };
  }

  /** Whether an item is selected. */
  isSelected(index: number): boolean {
    return holds(this.selectedIndices, index);
  }

  /** Selects an item, unless it is disabled. With `isAlone` false, a list that can select several keeps the others. */
  select(index: number, isAlone = true): void {
    untracked(() => {
      if (!isSelectable(this.items[this.#checked("select", index)])) return;
      this.selectedIndices =
        isAlone || this.selectMode === "single" ? [index] : [...this.selectedIndices, index];
    });
  }

  /** Takes an item out of the selection. */
  deselect(index: number): void {
    untracked(() => {
      this.#checked("deselect", index);
      this.selectedIndices = this.selectedIndices.filter((other) => other !== index);
    });
  }

  /** Selects every item that is not disabled. It does nothing if `selectMode` is single. */
  selectAll(): void {
    untracked(() => {
      if (this.selectMode !== "single") this.selectedIndices = range(0, this.items.length - 1);
    });
  }

  /** Leaves nothing selected. */
  deselectAll(): void {
    this.selectedIndices = [];
  }

  /** Scrolls as little as it takes to show an item, also one that a binding is about to add. It does nothing for -1. */
  revealItem(index: number): void {
    if (index === -1) return;
    untracked(() => {
      if (!Number.isInteger(index) || index < 0) this.#checked("revealItem", index);
      if (index >= this.items.length) callDeferred(() => this.#checked("revealItem", index), { owner: this });
      this.#scrolling.reveal(index);
    });
  }

  /** The index of the item that shows at a point of the list's own space, or -1 if none does. */
  getItemAtPosition(position: Vec2): number {
    if (typeof position?.x !== "number" || typeof position.y !== "number")
      throw new TypeError("ItemList.getItemAtPosition needs a point, such as list.toLocal(event.position).");
    const { geometry, offset } = this.#scrolling;
    const { view, rowHeight, count } = geometry;
    const [x, y] = [position.x - view.x, position.y - view.y];
    const index = Math.floor((y + offset) / rowHeight);
    return x >= 0 && x < view.width && y >= 0 && y < view.height && index < count ? index : -1;
  }

  /** Where an item's row is now, in the list's own space. That is outside the list if the row is out of view. */
  getItemRect(index: number): Rect {
    return rowArea(this.#scrolling.geometry, this.#scrolling.offset, this.#checked("getItemRect", index));
  }

  /** Room for one row, whatever the items are. */
  protected override onMeasure(): Vec2 {
    const [outer, row] = [paddingOf(this), this.#scrolling.rowShape.value];
    return {
      x: outer.left + row.padding.left + row.iconSize.x + row.padding.right + BAR + outer.right,
      y: outer.top + row.height + outer.bottom,
    };
  }

  override [hook.dragArea](point: Vec2 | undefined): Rect | undefined {
    const index = point ? this.getItemAtPosition(point) : this.#selection.current.value;
    if (!isSelectable(this.items[index])) return undefined;
    if (!point) this.revealItem(index);
    this.tree?.flush();
    return this.getItemRect(index);
  }

  override [hook.clip](): Rect {
    return this.#scrolling.geometry.view;
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { geometry, offset } = this.#scrolling;
    const color = paint.faded(this.thumbColor, this.disabled);
    const hasBar = geometry.maxOffset > 0 && geometry.view.height > 0;
    return [
      ...paint.style(this.fieldStyle, area),
      ...(hasBar ? [{ kind: "box", area: thumbOf(geometry, offset).area, color, radius: 3 } as const] : []),
      ...paint.focus(this),
    ];
  }

  override [hook.input](event: Input): void {
    if (event.type === "wheel") this.#pointer.wheel(event);
    else if ("pointerId" in event) this.#pointer.handle(event);
    else if (event.type === "keydown" && this.hasFocus && !this.disabled && this.#keys.handle(event))
      event.accept();
  }

  override [hook.process](seconds: number): void {
    this.#pointer.sinceClick.advance(seconds);
    this.#keys.search.sinceLetter.advance(seconds);
  }

  override [hook.describe](): Description {
    const current = this.#selection.current.value;
    return {
      role: "listbox",
      states: {
        disabled: this.disabled,
        multiselectable: this.selectMode !== "single",
        activedescendant: current < 0 ? undefined : this.#idOf(current),
      },
    };
  }

  override [hook.coerceProperty](name: string, value: unknown): unknown {
    if (name === "selected") return isSelectable(this.items[value as number]) ? value : -1;
    if (name !== "selectedIndices") return value;
    // Untracked, since after a change to the items the indices have to move before they are checked.
    const [items, mode] = untracked(() => [this.items, this.selectMode] as const);
    const indices = sorted((value as readonly number[]).filter((index) => isSelectable(items[index])));
    return mode === "single" ? indices.slice(0, 1) : indices;
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "items") this.#itemsChanged();
    else if (name === "selected") this.#followSelected();
    else if (name === "selectedIndices") this.#selectionChanged();
    else if (name === "selectMode") this.selectedIndices = [...this.selectedIndices];
    else if (name === "scrollOffset") this.#scrolling.offsetChanged();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    super[hook.validateProperty](info);
    if (info.name === "selectedIndices") info.hidden = true;
  }

  #idOf(index: number): string {
    return `${this.#id}-${index}`;
  }

  #checked(method: string, index: number): number {
    const count = this.items.length;
    if (Number.isInteger(index) && index >= 0 && index < count) return index;
    const given =
      typeof index === "string"
        ? JSON.stringify(index)
        : typeof index === "object" && index
          ? "an object"
          : String(index);
    const fix =
      count === 0 ? "The list is empty, so set its items first" : `Give an index from 0 to ${count - 1}`;
    throw new RangeError(`ItemList.${method} was given ${given}, which is not the index of an item. ${fix}.`);
  }

  #followSelected(): void {
    if (this.selected !== (this.selectedIndices[0] ?? -1)) this.selectedIndices = [this.selected];
  }

  #selectionChanged(): void {
    this.#selection.selectionChanged();
    this.selected = this.selectedIndices[0] ?? -1;
    this.selectionChanged.emit();
  }

  #itemsChanged(): void {
    const [before, after] = [this.#knownItems, (this.#knownItems = this.items)];
    let places: Int32Array | undefined;
    const placeOf = (index: number): number => {
      // While a scene is edited, its file says which index is selected.
      if (index < 0 || this.isEditorHint) return index < after.length ? index : -1;
      return (places ??= newPlaces(before, after))[index] ?? -1;
    };
    this.#scrolling.itemsChanged(placeOf);
    this.#pointer.itemsChanged(placeOf);
    this.#selection.itemsChanged(placeOf);
  }
}
