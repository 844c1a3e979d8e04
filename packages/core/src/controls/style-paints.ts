import type { Paint } from "../canvas/paint.ts";
import type { Rect, Sides, Vec2 } from "../properties/geometry.ts";
import { color } from "../properties/kinds/color.ts";
import { declareProperty, type Property } from "../properties/property.ts";
import { resourceKind } from "../resources/resource-kind.ts";
import { FlatStyleBox, IS_PATCH, StyleBox } from "../resources/style-box.ts";
import type { TextureStyleBox } from "../resources/texture-style-box.ts";
import type { Control } from "./control.ts";
import { defaultStyle } from "./default-styles.ts";
import { guiOf } from "./gui.ts";
import { ownArea } from "./own-area.ts";

const NO_PADDING: Sides = { left: 0, top: 0, right: 0, bottom: 0 };

export function themedStyle(): Property<StyleBox | null> {
  const kind = { ...resourceKind("resource", StyleBox), themedDefault: defaultStyle };
  return declareProperty(kind, null, { themed: true, group: "Theme" });
}

export function themedColor(value: string): Property<string, string | number> {
  return color(value, { themed: true, group: "Theme" });
}

export function paddingOf(style: StyleBox | null): Sides {
  return style?.padding ?? NO_PADDING;
}

function isPatch(style: StyleBox | null): style is TextureStyleBox {
  return style !== null && IS_PATCH in style;
}

export function stylePaints(style: StyleBox | null, area: Rect): Paint[] {
  if (area.width <= 0 || area.height <= 0) return [];
  if (style instanceof FlatStyleBox) {
    const { borderColor, borderWidth, cornerRadius } = style;
    return [
      {
        kind: "box",
        area,
        color: style.color,
        borderColor,
        borderWidth,
        radius: Math.min(cornerRadius, area.width / 2, area.height / 2),
      },
    ];
  }
  if (!isPatch(style) || !style.texture) return [];
  return [
    {
      kind: "patch",
      area,
      texture: style.texture,
      margins: style.patchMargins,
      scale: style.textureScale,
      tint: style.tint,
    },
  ];
}

/** A ring shows where the focus is while the keyboard is in use, and not after a click. */
export function focusPaints(
  control: Control & { readonly focusStyle: StyleBox | null },
  isAlwaysShown = false,
): Paint[] {
  const { tree } = control;
  const isShown = control.hasFocus && !!tree && (isAlwaysShown || guiOf(tree).isKeyboardInUse.value);
  return isShown ? stylePaints(control.focusStyle, ownArea(control)) : [];
}

/** A colour at 40% of its opacity, for what is disabled. */
export function faded(value: string, isFaded = true): string {
  return isFaded
    ? value.slice(0, 7) +
        Math.round(Number.parseInt(value.slice(7) || "ff", 16) * 0.4)
          .toString(16)
          .padStart(2, "0")
    : value;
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

export function dotPaint(
  { x, y }: Vec2,
  radius: number,
  fill: string,
  borderColor = fill,
  borderWidth = 0,
): Paint {
  return {
    kind: "box",
    area: { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius },
    color: fill,
    borderColor,
    borderWidth,
    radius,
  };
}
