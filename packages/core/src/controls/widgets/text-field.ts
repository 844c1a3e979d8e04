import type { Paint } from "../../resources/paint.ts";
import type { Rect } from "../../properties/geometry.ts";
import { bool } from "../../properties/kinds/bool.ts";
import type { StyleBox } from "../../resources/style-box.ts";
import { inset } from "../arithmetic.ts";
import type { Control } from "../control.ts";
import { ownArea, trackedSize } from "../own-area.ts";
import { faded, focusPaints, paddingOf, stylePaints, themedStyle } from "../style-paints.ts";
import { FONT_PROPERTIES, type TextNode } from "./font-properties.ts";
import { shortened } from "./text-layout.ts";
import { textPaints } from "./text-paints.ts";

/** What a line edit and a spin box share. */
export const FIELD_PROPERTIES = {
  disabled: bool(),
  focusable: bool(true),
  ...FONT_PROPERTIES,
  fieldStyle: themedStyle(),
  focusStyle: themedStyle(),
};

type Field = Control &
  TextNode & {
    readonly disabled: boolean;
    readonly fieldStyle: StyleBox | null;
    readonly focusStyle: StyleBox | null;
  };

/** `reserved` is room at the right that is not for the text. */
export function textAreaOf(field: Field, reserved = 0): Rect {
  const padding = paddingOf(field.fieldStyle);
  return inset(trackedSize(field), { ...padding, right: padding.right + reserved });
}

/** While the field has the focus in a page, that shows the text in a real input, and the canvas only the box. */
export function fieldPaints(field: Field, text: string, isFaded: boolean, reserved = 0): Paint[] {
  const area = textAreaOf(field, reserved);

  return [
    ...stylePaints(field.fieldStyle, ownArea(field)),
    ...textPaints(field, shortened(field, text, area.width), area, {
      isEditable: true,
      color: faded(field.fontColor, isFaded || field.disabled),
    }),
    ...focusPaints(field, true),
  ];
}
