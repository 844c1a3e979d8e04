import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { string } from "../../properties/kinds/string.ts";
import type { Description } from "../accessibility.ts";
import { outset } from "../arithmetic.ts";
import { focusPaints, paddingOf, stylePaints, themedStyle } from "../style-paints.ts";
import { BaseButton } from "../widgets/base-button.ts";
import { FONT_PROPERTIES } from "../widgets/font-properties.ts";
import { measureText } from "../widgets/text-layout.ts";
import { textPaints } from "../widgets/text-paints.ts";

/** One title of a tab container. It works in the editor too. */
export class TabButton extends BaseButton.exporting({
  text: string(),
  ...FONT_PROPERTIES,
  tabStyle: themedStyle(),
  selectedTabStyle: themedStyle(),
  focusStyle: themedStyle(),
}) {
  static override tool = true;

  static override name = "TabButton";

  protected override onMeasure(): Vec2 {
    return outset(measureText(this, this.text), paddingOf(this.tabStyle));
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const ink = this.checked || this.isHovered ? this.fontColor : `${this.fontColor.slice(0, 7)}b0`;
    return [
      ...stylePaints(this.checked ? this.selectedTabStyle : this.tabStyle, area),
      ...textPaints(this, this.text, area, { alignH: "center", color: ink }),
      ...focusPaints(this),
    ];
  }

  override [hook.describe](): Description {
    return { ...super[hook.describe](), role: "tab", name: this.text, states: { selected: this.checked } };
  }
}
