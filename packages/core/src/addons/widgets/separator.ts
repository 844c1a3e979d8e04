import {
  Control,
  hook,
  paint,
  prop,
  StyleBox,
  type Description,
  type Paint,
  type Rect,
  type Vec2,
} from "../../public.ts";

/** What the two separators share. A theme's keys can name it, as in `Separator.separation`. */
class Separator extends Control.exporting({
  separation: prop.int(4, { min: 0, themed: true, description: "The room that it takes, with its line." }),
  separatorWidth: prop.int(1, { min: 0, themed: true, description: "How thick the line is." }),
  separatorColor: prop.color("#8c8fa866", { themed: true }),
  separatorStyle: prop.resource(StyleBox, {
    themed: true,
    description: "Is drawn as the line, in place of the colour.",
  }),
}) {
  static override name = "Separator";

  protected override onMeasure(): Vec2 {
    const room = Math.max(this.separation, this.separatorWidth);
    return { x: room, y: room };
  }
}

function linePaints({ separatorStyle, separatorColor }: Separator, area: Rect): readonly Paint[] {
  return separatorStyle ? paint.style(separatorStyle, area) : [{ kind: "fill", area, color: separatorColor }];
}

/** A horizontal line, to go between the rows of a `VBoxContainer`. */
export class HSeparator extends Separator {
  static override name = "HSeparator";

  override [hook.paint](area: Rect): readonly Paint[] {
    const height = this.separatorWidth;
    return linePaints(this, { ...area, y: Math.floor((area.height - height) / 2), height });
  }

  override [hook.describe](): Description {
    return { role: "separator", states: { orientation: "horizontal" } };
  }
}

/** A vertical line, to go between the columns of an `HBoxContainer`. */
export class VSeparator extends Separator {
  static override name = "VSeparator";

  override [hook.paint](area: Rect): readonly Paint[] {
    const width = this.separatorWidth;
    return linePaints(this, { ...area, x: Math.floor((area.width - width) / 2), width });
  }

  override [hook.describe](): Description {
    return { role: "separator", states: { orientation: "vertical" } };
  }
}
