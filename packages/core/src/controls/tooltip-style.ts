import { detached } from "../reactive/context.ts";
import { FlatStyleBox, type StyleBox } from "../resources/style-box.ts";

let made: StyleBox | undefined;

/** Apart from the other default styles, since every game can show a tooltip, and many have no other control. */
export function defaultTooltipStyle(): StyleBox {
  const padding = { left: 8, top: 4, right: 8, bottom: 4 };
  return (made ??= detached(
    () => new FlatStyleBox({ color: "#0e1020", borderColor: "#59639c", borderWidth: 1, padding }),
  ));
}
