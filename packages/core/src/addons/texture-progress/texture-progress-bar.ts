import {
  hook,
  prop,
  RangeControl,
  type Description,
  type Paint,
  type PropertyInfo,
  type Rect,
  type Texture2D,
  type Vec2,
} from "../../public.ts";
import { FILL_MODES, filledShapes, isRadial } from "./fill-shapes.ts";
import { patchMesh } from "./patch-mesh.ts";

const NO_MARGINS = { left: 0, top: 0, right: 0, bottom: 0 };
const RADIAL = new Set(["radialInitialAngle", "radialFillDegrees", "radialCenterOffset"]);
const TINT = { themed: true, group: "Tint" };

/**
 * Shows how far a value is between its limits, by uncovering a texture along a line or round a circle.
 *
 * @example
 * new TextureProgressBar({ textureUnder: dimRing, textureProgress: ring, fillMode: "clockwise", value: 30 });
 */
export class TextureProgressBar extends RangeControl.exporting({
  step: prop.float(0),
  fillMode: prop.enum(FILL_MODES, "leftToRight", {
    description: "The way that it fills. The bilinear ways start in the middle.",
  }),
  textureUnder: prop.texture({ description: "Shown whole, behind the progress." }),
  textureProgress: prop.texture({ description: "Shown as far as the value goes." }),
  textureOver: prop.texture({ description: "Shown whole, in front of the progress." }),
  textureProgressOffset: prop.vec2(undefined, {
    description: "Moves the progress, in the texture's pixels, as into a frame.",
  }),
  textureScale: prop.float(1, { min: 0.01, max: 1000, step: 0.25 }),
  ninePatchStretch: prop.bool(false, {
    description: "Stretches the textures over the control. Otherwise they keep their size.",
  }),
  stretchMargins: prop.sides(undefined, {
    min: 0,
    whole: true,
    description: "The size of the corners that do not stretch, in the texture's pixels.",
  }),
  radialInitialAngle: prop.float(0, { description: "Where it starts, in degrees clockwise from the top." }),
  radialFillDegrees: prop.float(360, { min: 0, max: 360, description: "How far round the maximum goes." }),
  radialCenterOffset: prop.vec2(undefined, {
    description: "From the middle of the progress to the point that it goes round, in the texture's pixels.",
  }),
  tintUnder: prop.color("#ffffff", TINT),
  tintProgress: prop.color("#ffffff", TINT),
  tintOver: prop.color("#ffffff", TINT),
}) {
  static override name = "TextureProgressBar";

  protected override onMeasure(): Vec2 {
    const { left, top, right, bottom } = this.stretchMargins;
    const sizes = this.ninePatchStretch
      ? [{ x: left + right, y: top + bottom }]
      : [this.textureUnder, this.textureProgress, this.textureOver].flatMap((each) => each?.size ?? []);
    const largest = (axis: keyof Vec2): number =>
      Math.max(1, ...sizes.map((size) => size[axis] * this.textureScale));
    return { x: largest("x"), y: largest("y") };
  }

  override [hook.paint](area: Rect): readonly Paint[] {
    const { textureUnder, textureProgress, textureOver } = this;
    return [
      ...(textureUnder ? [this.#whole(textureUnder, area, this.tintUnder)] : []),
      ...(textureProgress ? [this.#progress(textureProgress, area)] : []),
      ...(textureOver ? [this.#whole(textureOver, area, this.tintOver)] : []),
    ];
  }

  override [hook.describe](): Description {
    return { ...super[hook.describe](), role: "progressbar" };
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    super[hook.validateProperty](info);
    if (RADIAL.has(info.name) && !isRadial(this.fillMode)) info.hidden = true;
    if (info.name === "stretchMargins" && !this.ninePatchStretch) info.hidden = true;
  }

  override [hook.configurationWarnings](): readonly string[] {
    return this.textureProgress ? [] : ["Nothing shows the value. Choose a Texture Progress."];
  }

  #areaOf({ size }: Texture2D, area: Rect): Rect {
    const scale = this.textureScale;
    return this.ninePatchStretch ? area : { ...area, width: size.x * scale, height: size.y * scale };
  }

  #whole(texture: Texture2D, area: Rect, tint: string): Paint {
    return this.ninePatchStretch
      ? { kind: "patch", texture, area, margins: this.stretchMargins, scale: this.textureScale, tint }
      : { kind: "image", texture, area: this.#areaOf(texture, area), tint };
  }

  /** A mesh, since a cropped image would need a new texture for each value, and could not be a wedge. */
  #progress(texture: Texture2D, whole: Rect): Paint {
    const { textureScale: scale, textureProgressOffset: offset, radialCenterOffset } = this;
    const area = { ...this.#areaOf(texture, whole), x: offset.x * scale, y: offset.y * scale };
    const share = (pixels: number, length: number): number =>
      Math.max(0, Math.min(1, 0.5 + (pixels * scale) / length));
    const shapes = filledShapes(this.fillMode, this.ratio, {
      center: { x: share(radialCenterOffset.x, area.width), y: share(radialCenterOffset.y, area.height) },
      start: (this.radialInitialAngle / 360) % 1 || 0,
      sweep: this.radialFillDegrees / 360,
    });
    const margins = this.ninePatchStretch ? this.stretchMargins : NO_MARGINS;
    const mesh = patchMesh({ area, textureSize: texture.size, margins, scale }, shapes);
    return { kind: "mesh", texture, ...mesh, tint: this.tintProgress };
  }
}
