import type { Rect } from "../../properties/geometry.ts";
import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { resource } from "../../resources/resource-kind.ts";
import { StyleBox } from "../../resources/style-box.ts";
import { stylePaints } from "../style-paints.ts";
import { ColorRect } from "../widgets/color-rect.ts";

/** What is behind the cells and the arrows of an `ArrowGridContainer`: a colour, and a style box over that. */
export class PagerBackdrop extends ColorRect.exporting({ style: resource(StyleBox) }) {
  override [hook.paint](area: Rect): readonly Paint[] {
    return [...super[hook.paint](area), ...stylePaints(this.style, area)];
  }
}
