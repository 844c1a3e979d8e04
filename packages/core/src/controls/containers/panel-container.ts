import { hook } from "../../properties/hook.ts";
import type { Rect } from "../../properties/geometry.ts";
import type { Paint } from "../../resources/paint.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { color } from "../../properties/kinds/color.ts";
import { int } from "../../properties/kinds/number.ts";
import { sides } from "../../properties/kinds/vector.ts";
import { resource } from "../../resources/resource-kind.ts";
import { StyleBox } from "../../resources/style-box.ts";
import { stylePaints } from "../style-paints.ts";
import { MarginContainer } from "./margin-container.ts";

/** Draws a panel behind its children, and keeps a margin around them. */
export class PanelContainer extends MarginContainer.exporting({
  margins: sides({ left: 8, top: 8, right: 8, bottom: 8 }),
  pointerMode: enumeration(["auto", "catch", "ignore"], "catch"),
  panelStyle: resource(StyleBox, {
    themed: true,
    description: "Takes the place of the colours and the radius.",
  }),
  background: color("#262a41", { themed: true }),
  borderColor: color("#3d4366", { themed: true }),
  borderWidth: int(1, { min: 0, themed: true }),
  cornerRadius: int(6, { min: 0, themed: true }),
}) {
  static override name = "PanelContainer";

  override [hook.paint](area: Rect): readonly Paint[] {
    if (this.panelStyle) return stylePaints(this.panelStyle, area);
    const { background, borderColor, borderWidth, cornerRadius } = this;
    return [{ kind: "box", area, color: background, borderColor, borderWidth, radius: cornerRadius }];
  }
}
