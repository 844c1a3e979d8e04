import {
  computed,
  Control,
  hook,
  paint,
  ref,
  watch,
  type Description,
  type Input,
  type Paint,
  type ReadonlyRef,
  type Rect,
  type Texture2D,
} from "../../public.ts";
import type { ItemList } from "./item-list.ts";
import type { RowShape } from "./list-geometry.ts";
import type { ListItem } from "./list-item.ts";
import type { ListPointer } from "./list-pointer.ts";
import type { ListSelection } from "./list-selection.ts";
import { holds } from "./sorted-indices.ts";

const ICON_GAP = 6;
/** Longer text fits no row, and would make a tooltip larger than the screen. */
const LONGEST_TEXT = 1000;

/** What a row needs from its list. */
export interface RowSource {
  readonly list: ItemList;
  readonly shape: ReadonlyRef<RowShape>;
  readonly selection: ListSelection;
  readonly pointer: ListPointer;
  /** The id of an item's element in the page. */
  idOf(index: number): string;
}

/** Shows one item of a list, and then another when that one has scrolled out of view. */
export class ListRow extends Control {
  static override name = "ListRow";

  readonly index = ref(-1);
  readonly #source: RowSource;
  // Each is computed, so that a change to the list paints only the rows that it touches.
  readonly #item = computed((): ListItem | undefined => this.#source.list.items[this.index.value]);
  readonly #isSelected = computed(() => holds(this.#source.list.selectedIndices, this.index.value));
  readonly #hasRing = computed(() => {
    const { list, selection } = this.#source;
    const needsOne = list.selectMode !== "single" || !this.#isSelected.value;
    return needsOne && selection.current.value === this.index.value && paint.focus(list).length > 0;
  });

  constructor(source: RowSource) {
    super();
    this.#source = source;
    watch(
      () => this.#tooltip,
      (text) => (this.tooltipText = text),
      { owner: this },
    );
  }

  /** When a scroll box takes a finger, only the control that the finger went down on is told. */
  override [hook.input](event: Input): void {
    if (event.type === "pointercancel") this.#source.pointer.handle(event);
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { list, shape } = this.#source;
    const item = this.#item.value;
    if (!item) return [];
    const isFaded = list.disabled || !!item.disabled;
    const color = paint.faded(list.fontColor, isFaded);
    return [
      ...this.#background(area, isFaded),
      ...(item.icon ? this.#iconPaints(item.icon, isFaded) : []),
      ...paint.text(list, item.text, textArea(shape.value, item, area.width), { color, ellipsis: true }),
      ...(this.#hasRing.value ? paint.style(list.focusStyle, area) : []),
    ];
  }

  override [hook.describe](): Description {
    const { list, selection } = this.#source;
    const [index, item] = [this.index.value, this.#item.value];
    return {
      role: "option",
      id: this.#source.idOf(index),
      name: item?.text,
      states: {
        selected: this.#isSelected.value,
        disabled: list.disabled || item?.disabled,
        posinset: index + 1,
        setsize: list.items.length,
        description: item?.tooltip,
      },
      activate: () => selection.choose(index, "toggle"),
    };
  }

  get #tooltip(): string {
    const { list, shape } = this.#source;
    const item = this.#item.value;
    if (!item || item.tooltip || !this.isHovered) return item?.tooltip ?? "";
    const text = item.text.slice(0, LONGEST_TEXT);
    const [needed, room] = [paint.measureText(list, text), textArea(shape.value, item, this.size.x)];
    return needed.x > room.width || needed.y > shape.value.lineHeight ? text : "";
  }

  #background(area: Rect, isFaded: boolean): readonly Paint[] {
    const { list } = this.#source;
    // A wash of the text's colour shows on any theme's background.
    const wash = (alpha: string): Paint[] => [
      { kind: "box", area, color: list.fontColor.slice(0, 7) + alpha, radius: 5 },
    ];
    if (this.#isSelected.value) return isFaded ? wash("20") : paint.style(list.highlightStyle, area);
    return !isFaded && this.isHovered ? wash("14") : [];
  }

  #iconPaints(icon: Texture2D, isFaded: boolean): readonly Paint[] {
    const { iconSize, padding, height } = this.#source.shape.value;
    const { fixedIconSize } = this.#source.list;
    const y = padding.top + Math.floor((height - padding.top - padding.bottom - iconSize.y) / 2);
    const area = { x: padding.left, y, width: iconSize.x, height: iconSize.y };
    // Unless a size was asked for, a small icon stays as sharp as it is.
    const keepsSize =
      fixedIconSize.x + fixedIconSize.y === 0 && icon.size.x <= area.width && icon.size.y <= area.height;
    return paint.texture(icon, area, keepsSize ? "center" : "fit", { tint: paint.faded("#ffffff", isFaded) });
  }
}

function textArea(
  { padding, iconSize, height, lineHeight }: RowShape,
  { icon }: ListItem,
  width: number,
): Rect {
  const x = padding.left + (icon ? iconSize.x + ICON_GAP : 0);
  const y = padding.top + Math.floor((height - padding.top - padding.bottom - lineHeight) / 2);
  return { x, y, width: Math.max(0, width - x - padding.right), height: lineHeight };
}
