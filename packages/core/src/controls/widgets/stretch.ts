import type { ImagePaint, Paint } from "../../resources/paint.ts";
import type { Rect } from "../../properties/geometry.ts";
import type { Texture2D } from "../../resources/texture-2d.ts";
import { rectOf, snap } from "../arithmetic.ts";

export const STRETCHES = ["fill", "fit", "cover", "center"] as const;

export const STRETCH_HELP =
  "Fill ignores the aspect ratio. Fit and cover keep it, showing all of the texture or all of the area. Center keeps the texture's size.";

/** Paints a texture into an area, as a `TextureRect` with that `stretch` does. */
export function stretched(
  texture: Texture2D,
  area: Rect,
  stretch: "fill" | "fit" | "cover" | "center" = "fill",
  options: Pick<ImagePaint, "flipH" | "flipV" | "tint"> = {},
): Paint[] {
  const { x, y } = texture.size;
  const paint: ImagePaint = { kind: "image", texture, area, ...options };
  // A texture with no size yet is still painted, which is what makes the renderer fetch it.
  if (stretch === "fill" || x * y * area.width * area.height === 0) return [paint];
  if (stretch === "cover") {
    const scale = Math.max(area.width / x, area.height / y);
    const width = area.width / scale;
    const height = area.height / scale;
    return [{ ...paint, crop: { x: (x - width) / 2, y: (y - height) / 2, width, height } }];
  }
  const scale = stretch === "fit" ? Math.min(area.width / x, area.height / y) : 1;
  const across = snap(area.x + (area.width - x * scale) / 2, x * scale);
  const down = snap(area.y + (area.height - y * scale) / 2, y * scale);
  return [{ ...paint, area: rectOf(across, down) }];
}
