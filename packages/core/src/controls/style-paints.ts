import { hook } from "../properties/hook.ts";
import type { Paint } from "../resources/paint.ts";
import type { Rect, Sides, Vec2 } from "../properties/geometry.ts";
import { color, toHex } from "../properties/kinds/color.ts";
import { declareProperty, type Property, type PropertyOptions } from "../properties/property.ts";
import { resourceKind } from "../resources/resource-kind.ts";
import { FlatStyleBox, StyleBox } from "../resources/style-box.ts";
import type { Control } from "./control.ts";
import { defaultStyle } from "./default-styles.ts";
import { guiOf } from "./gui.ts";
import { ownArea } from "./own-area.ts";
import { detached } from "../reactive/context.ts";

const NO_PADDING: Sides = { left: 0, top: 0, right: 0, bottom: 0 };

/**
 * A control's themed `StyleBox`. Where no theme gives one, it is a `FlatStyleBox` with the values of `fallback`. Without
 * those, it has the built-in look of its name, such as `buttonStyle`, `fieldStyle`, `trackStyle` or `focusStyle`.
 *
 * @example
 * class Card extends Control.exporting({ cardStyle: prop.style({ color: "#223", cornerRadius: 8 }) }) {}
 */
export function themedStyle(
  fallback?: ConstructorParameters<typeof FlatStyleBox>[0],
  options?: Omit<PropertyOptions<false>, "themed">,
): Property<StyleBox | null> {
  const own = fallback && detached(() => new FlatStyleBox(fallback));
  return styleWithDefault(own ? () => own : defaultStyle, options);
}

export function styleWithDefault(
  themedDefault: (name: string) => StyleBox | undefined,
  options?: Omit<PropertyOptions<false>, "themed">,
): Property<StyleBox | null> {
  const kind = { ...resourceKind("resource", StyleBox), themedDefault };
  return declareProperty(kind, null, { group: "Theme", ...options, themed: true });
}

export function themedColor(value: string): Property<string, string | number> {
  return color(value, { themed: true, group: "Theme" });
}

export function paddingOf(style: StyleBox | null): Sides {
  return style?.padding ?? NO_PADDING;
}

/** Paints a style box over an area. It paints nothing if there is no style, or no room. */
export function stylePaints(style: StyleBox | null, area: Rect): readonly Paint[] {
  return style && area.width > 0 && area.height > 0 ? style[hook.paint](area) : [];
}

/** Paints a control's `focusStyle` while it has the focus. After a click the ring stays hidden, unless `isAlwaysShown`. */
export function focusPaints(
  control: Control & { readonly focusStyle: StyleBox | null },
  isAlwaysShown = false,
): readonly Paint[] {
  const { tree } = control;
  const isShown = control.hasFocus && !!tree && (isAlwaysShown || guiOf(tree).isKeyboardInUse.value);
  return isShown ? stylePaints(control.focusStyle, ownArea(control)) : [];
}

/** A colour at 40% of its opacity, as built-in controls show what is disabled. It is unchanged unless `isFaded`. */
export function faded(value: string, isFaded = true): string {
  if (!isFaded) return value;
  const hex = toHex(value);
  const alpha = Math.round(Number.parseInt(hex.slice(7) || "ff", 16) * 0.4);
  return hex.slice(0, 7) + alpha.toString(16).padStart(2, "0");
}

const MARKS = {
  check: [
    [-4, 0],
    [-1, 3],
    [4, -3],
  ],
  up: [
    [-4, 2],
    [0, -2],
    [4, 2],
  ],
  down: [
    [-4, -2],
    [0, 2],
    [4, -2],
  ],
  right: [
    [-2, -4],
    [2, 0],
    [-2, 4],
  ],
} as const;

/** A tick or a chevron around a point. */
export function markPaint(mark: keyof typeof MARKS, { x, y }: Vec2, markColor: string): Paint {
  return {
    kind: "line",
    points: MARKS[mark].map(([right, down]) => ({ x: x + right, y: y + down })),
    color: markColor,
    width: 2,
  };
}
