import { PAINT } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../canvas/paint.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { color } from "../../properties/kinds/color.ts";
import { int } from "../../properties/kinds/number.ts";
import { sides } from "../../properties/kinds/vector.ts";
import { nameClass } from "../../properties/class-names.ts";
import { resource } from "../../resources/resource-kind.ts";
import { StyleBox } from "../../resources/style-box.ts";
import { stylePaints } from "../style-paints.ts";
import { ownArea } from "../own-area.ts";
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
  static {
    nameClass(this, "PanelContainer");
  }

  override [PAINT](): readonly Paint[] {
    if (this.panelStyle) return stylePaints(this.panelStyle, ownArea(this));
    const { background, borderColor, borderWidth, cornerRadius } = this;
    return [
      { kind: "box", area: ownArea(this), color: background, borderColor, borderWidth, radius: cornerRadius },
    ];
  }
}
