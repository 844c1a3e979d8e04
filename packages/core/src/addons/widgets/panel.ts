import { Control, hook, paint, prop, StyleBox, type Paint, type Rect } from "../../public.ts";

/** A background that looks like a `PanelContainer`, but leaves its children to their anchors. */
export class Panel extends Control.exporting({
  pointerMode: prop.enum(["auto", "catch", "ignore"], "catch"),
  panelStyle: prop.resource(StyleBox, {
    themed: true,
    description: "Takes the place of the colours and the radius.",
  }),
  background: prop.color("#262a41", { themed: true }),
  borderColor: prop.color("#3d4366", { themed: true }),
  borderWidth: prop.int(1, { min: 0, themed: true }),
  cornerRadius: prop.int(6, { min: 0, themed: true }),
}) {
  static override name = "Panel";

  override [hook.paint](area: Rect): readonly Paint[] {
    if (this.panelStyle) return paint.style(this.panelStyle, area);
    const { background, borderColor, borderWidth } = this;
    const radius = Math.min(this.cornerRadius, area.width / 2, area.height / 2);
    return [{ kind: "box", area, color: background, borderColor, borderWidth, radius }];
  }
}
