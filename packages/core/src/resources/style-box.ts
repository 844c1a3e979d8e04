import { hook } from "../properties/hook.ts";
import { color } from "../properties/kinds/color.ts";
import { int } from "../properties/kinds/number.ts";
import { sides } from "../properties/kinds/vector.ts";
import { Resource } from "./resource.ts";
import type { Rect } from "../properties/geometry.ts";
import type { Paint } from "./paint.ts";

/** The box behind a control, or behind a part of one. By itself it draws nothing: a subclass has `hook.paint`. */
export class StyleBox extends Resource.exporting({
  padding: sides(undefined, {
    min: 0,
    whole: true,
    description: "The room between its edge and the content.",
  }),
}) {
  /** Returns the look of the box when it covers `area`, which is never empty. */
  [hook.paint](_area: Rect): readonly Paint[] {
    return [];
  }
}

/** A box of one colour, with a border and round corners. */
export class FlatStyleBox extends StyleBox.exporting({
  color: color("#3d4570"),
  borderColor: color("#59639c"),
  borderWidth: int(0, { min: 0 }),
  cornerRadius: int(5, { min: 0 }),
}) {
  override [hook.paint](area: Rect): readonly Paint[] {
    const { borderColor, borderWidth } = this;
    const radius = Math.min(this.cornerRadius, area.width / 2, area.height / 2);
    return [{ kind: "box", area, color: this.color, borderColor, borderWidth, radius }];
  }
}
