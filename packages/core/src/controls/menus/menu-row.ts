import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { isWithin } from "../../canvas/picking.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { computed } from "../../reactive/computed.ts";
import { ref } from "../../reactive/ref.ts";
import { watch } from "../../reactive/watch.ts";
import { Texture2D } from "../../resources/texture-2d.ts";
import type { Description } from "../accessibility.ts";
import { inset, outset } from "../arithmetic.ts";
import { Control } from "../control.ts";
import { trackedSize } from "../own-area.ts";
import { faded, markPaint, paddingOf, stylePaints, themedStyle } from "../style-paints.ts";
import { stretched } from "../widgets/stretch.ts";
import { FONT_PROPERTIES } from "../widgets/font-properties.ts";
import { measureText } from "../widgets/text-layout.ts";
import { textPaints } from "../widgets/text-paints.ts";
import type { MenuEntry } from "./menu.ts";

const MARK_WIDTH = 22;
const SHORTCUT_GAP = 28;
const SEPARATOR_HEIGHT = 9;

/** One entry of a menu, or one title of a menu bar. Its parent handles the input. */
export class MenuRow extends Control.exporting({
  isCurrent: bool(),
  isTitle: bool(),
  ...FONT_PROPERTIES,
  highlightStyle: themedStyle(),
  pointerMode: enumeration(["auto", "catch", "ignore"], "catch"),
}) {
  static override name = "MenuRow";

  readonly entry = ref<MenuEntry | undefined>(undefined);
  /** What a screen reader's click does. */
  onChosen: (() => void) | undefined;
  readonly #icon = computed(() => {
    const icon = this.entry.value?.item.icon;
    return typeof icon === "string" ? new Texture2D({ url: icon }) : icon;
  });

  get #markWidth(): number {
    const iconWidth = this.#icon.value ? (this.entry.value?.item.iconWidth ?? 16) + 6 : 0;
    return Math.max(iconWidth, this.isTitle ? 0 : MARK_WIDTH);
  }

  protected override onMeasure(): Vec2 {
    const { label = "", shortcutText, item, children = [] } = this.entry.value ?? {};
    if (item?.separator) return { x: SEPARATOR_HEIGHT, y: SEPARATOR_HEIGHT };
    const text = measureText(this, label);
    const more = this.isTitle
      ? 0
      : shortcutText
        ? SHORTCUT_GAP + measureText(this, shortcutText).x
        : children.length > 0
          ? SHORTCUT_GAP
          : 0;
    return outset({ x: this.#markWidth + text.x + more, y: text.y }, paddingOf(this.highlightStyle));
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const entry = this.entry.value;
    if (!entry) return [];
    if (entry.item.separator)
      return this.isTitle
        ? []
        : [
            {
              kind: "fill",
              area: { x: 4, y: 4, width: area.width - 8, height: 1 },
              color: faded(faded(this.fontColor)),
            },
          ];
    const room = inset(trackedSize(this), paddingOf(this.highlightStyle));
    const ink = faded(this.fontColor, !entry.isEnabled);
    const middle = area.height / 2;
    const icon = this.#icon.value;
    const paints = this.isCurrent && entry.isEnabled ? [...stylePaints(this.highlightStyle, area)] : [];
    if (entry.isChecked) paints.push(markPaint("check", { x: room.x + 6, y: middle }, ink));
    else if (icon)
      paints.push(
        ...stretched(icon, { ...room, width: entry.item.iconWidth ?? 16 }, "fit", {
          tint: faded("#ffffff", !entry.isEnabled),
        }),
      );
    paints.push(...textPaints(this, entry.label, { ...room, x: room.x + this.#markWidth }, { color: ink }));
    if (this.isTitle) return paints;
    if (entry.children.length > 0)
      return [...paints, markPaint("right", { x: room.x + room.width - 3, y: middle }, ink)];
    return [
      ...paints,
      ...textPaints(this, entry.shortcutText ?? "", room, {
        alignH: "end",
        color: entry.isEnabled ? `${ink.slice(0, 7)}b0` : ink,
      }),
    ];
  }

  override [hook.describe](): Description {
    const { label = "", item, isChecked, isEnabled, children = [] } = this.entry.value ?? {};
    if (item?.separator) return { role: "separator", name: "" };
    const states = {
      checked: isChecked,
      disabled: !isEnabled,
      haspopup: children.length > 0 ? "menu" : undefined,
    };
    return {
      role: isChecked === undefined ? "menuitem" : "menuitemcheckbox",
      name: label,
      states,
      activate: this.onChosen,
    };
  }
}

/** The rows of a panel or a bar, as internal children. They follow the entries and which one is current. */
export class MenuRows {
  readonly current = ref(-1);
  readonly #rows = ref<readonly MenuRow[]>([]);

  /** Only a bar has `isAttended`. Its rows are titles, and none is marked while that is false. */
  constructor(
    parent: Control,
    entries: () => readonly MenuEntry[],
    choose: (index: number) => void,
    isAttended?: () => boolean,
  ) {
    this.current.value = isAttended ? 0 : -1;
    watch(
      entries,
      (all) => {
        for (const surplus of this.all.slice(all.length)) surplus.free();
        this.#rows.value = all.map((entry, i) => {
          const row =
            this.all[i] ??
            parent.addChild(new MenuRow({ isTitle: isAttended !== undefined }), { internal: true });
          row.entry.value = entry;
          row.tooltipText = entry.item.tooltip ?? "";
          row.onChosen = () => choose(i);
          return row;
        });
      },
      { owner: parent, immediate: true },
    );
    const marks = (): boolean[] =>
      this.all.map((_, i) => i === this.current.value && (isAttended?.() ?? true));
    watch(marks, (all) => this.all.forEach((row, i) => (row.isCurrent = all[i] ?? false)), {
      owner: parent,
      immediate: true,
    });
  }

  get all(): readonly MenuRow[] {
    return this.#rows.value;
  }

  entryAt(index: number): MenuEntry | undefined {
    return this.all[index]?.entry.value;
  }

  indexAt(point: Vec2): number {
    return this.all.findIndex((row) => row.isVisibleInTree && isWithin(row.toLocal(point), row.rect));
  }

  /** The enabled row after the current one, or before it, going round at the ends. */
  neighbor(step: -1 | 1, from = this.current.value): number {
    const count = this.all.length;
    const start = from < 0 && step < 0 ? 0 : from;
    return (
      this.all
        .map((_, i) => (start + step * (i + 1) + count) % count)
        .find((index) => this.entryAt(index)?.isEnabled) ?? -1
    );
  }
}
