import type { Vec2 } from "../properties/geometry.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";

/** How a game fills a window. */
export interface Stretch {
  /** The size of the game's screen, in the scene's units. */
  readonly viewport: Vec2;
  /** CSS pixels for each unit. */
  readonly scale: number;
}

export function hasDesignSize({ designSize }: Pick<ProjectSettings, "designSize">): boolean {
  return designSize.x > 0 && designSize.y > 0;
}

/** The largest scale at which all of `size` fits in `window`. */
export function fittingScale(size: Vec2, window: Vec2): number {
  return Math.min(window.x / size.x, window.y / size.y);
}

/** `window` is in CSS pixels, each of which is `pixelRatio` pixels of the display. */
export function stretchTo(
  settings: Pick<ProjectSettings, "designSize" | "stretch">,
  window: Vec2,
  pixelRatio = 1,
): Stretch {
  const { designSize, stretch } = settings;
  if (!hasDesignSize(settings) || stretch === "none") return { viewport: window, scale: 1 };
  const scale = fittingScale(designSize, window);
  // The small amounts keep a quotient that should be whole from being rounded the wrong way.
  if (stretch === "expand")
    return {
      viewport: { x: Math.ceil(window.x / scale - 1e-6), y: Math.ceil(window.y / scale - 1e-6) },
      scale,
    };
  // Whole pixels of the display. A window that is smaller than the game still shows all of it.
  const whole = Math.floor(scale * pixelRatio + 1e-6) / pixelRatio;
  return { viewport: designSize, scale: stretch === "integer" && whole > 0 ? whole : scale };
}
