import { hook } from "../../properties/hook.ts";
import type { Paint } from "../../resources/paint.ts";
import { type Rect, ZERO, type Vec2 } from "../../properties/geometry.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { texture } from "../../resources/texture-2d.ts";
import { isUnsized } from "../own-area.ts";
import { BaseButton } from "./base-button.ts";
import { STRETCH_HELP, stretched, STRETCHES } from "./stretch.ts";

/** A button made of textures. A state that has none shows the normal one, dimmed if pressed or disabled. */
export class TextureButton extends BaseButton.exporting({
  texture: texture(),
  hoverTexture: texture(),
  pressedTexture: texture(),
  disabledTexture: texture(),
  stretch: enumeration(STRETCHES, "fit", { description: STRETCH_HELP }),
}) {
  protected override onMeasure(): Vec2 {
    return (isUnsized(this) && this.texture?.size) || ZERO;
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const [own, fallbackTint] = this.disabled
      ? [this.disabledTexture, "#ffffff66"]
      : this.isPressed
        ? [this.pressedTexture, "#bbbbbb"]
        : [this.isHovered ? this.hoverTexture : null, undefined];
    const shown = own ?? this.texture;
    return shown ? stretched(shown, area, this.stretch, { tint: own ? undefined : fallbackTint }) : [];
  }
}
