import { hook } from "../../properties/hook.ts";
import { canvasChain } from "../../canvas/canvas-item.ts";
import type { Paint } from "../../resources/paint.ts";
import type { Rect, Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { int } from "../../properties/kinds/number.ts";
import { string } from "../../properties/kinds/string.ts";
import { watch } from "../../reactive/watch.ts";
import type { SceneTree } from "../../tree/scene-tree.ts";
import type { Description } from "../accessibility.ts";
import { inset, outset } from "../arithmetic.ts";
import { Control } from "../control.ts";
import { guiOf } from "../gui.ts";
import { placeAt, showOver } from "../overlay.ts";
import { trackedSize } from "../own-area.ts";
import { paddingOf, stylePaints, styleWithDefault } from "../style-paints.ts";
import { defaultTooltipStyle } from "../tooltip-style.ts";
import { FONT_PROPERTIES } from "./font-properties.ts";
import { measureText, wrapText } from "./text-layout.ts";
import { textPaints } from "./text-paints.ts";

const DELAY_MILLISECONDS = 500;
const MAX_WIDTH = 320;
/** Room for the pointer's arrow. */
const POINTER_HEIGHT = 20;

export class Tooltip extends Control.exporting({
  text: string(),
  ...FONT_PROPERTIES,
  fontSize: int(14, { min: 1, themed: true }),
  tooltipStyle: styleWithDefault(defaultTooltipStyle),
  pointerMode: enumeration(["auto", "catch", "ignore"], "ignore"),
}) {
  static override name = "Tooltip";

  protected override onMeasure(): Vec2 {
    return outset(measureText(this, wrapText(this, this.text, MAX_WIDTH)), paddingOf(this.tooltipStyle));
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const room = inset(trackedSize(this), paddingOf(this.tooltipStyle));
    return [
      ...stylePaints(this.tooltipStyle, area),
      ...textPaints(this, wrapText(this, this.text, MAX_WIDTH), room),
    ];
  }

  override [hook.describe](): Description {
    return { role: "tooltip", name: this.text };
  }
}

/** Shows the `tooltipText` of the control that the pointer rests on, or of one around it. Returns a function that ends this. */
export function showTooltips(tree: SceneTree): () => void {
  const gui = guiOf(tree);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let shown: Tooltip | undefined;
  function hide(): void {
    clearTimeout(timer);
    shown?.free();
  }
  function show(control: Control): void {
    shown = showOver(control, new Tooltip());
    watch(
      () => control.tooltipText,
      (text) => shown && (shown.text = text),
      { owner: shown, immediate: true },
    );
    placeAt(shown, { ...gui.pointer, width: 0, height: POINTER_HEIGHT }, "below");
  }
  const explained = (): Control | undefined => {
    const { value } = gui.resting;
    return (
      value &&
      canvasChain(value).find((item): item is Control => item instanceof Control && item.tooltipText !== "")
    );
  };
  const stop = watch(explained, (control) => {
    hide();
    if (control) timer = setTimeout(() => control.tree === tree && show(control), DELAY_MILLISECONDS);
  });
  return () => (stop(), hide());
}
