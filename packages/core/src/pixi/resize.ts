import type { Renderer } from "pixi.js";
import type { Vec2 } from "../properties/geometry.ts";

/** Pixi keeps its old `screen` if the new size and resolution give as many pixels as before. This does not. */
export function resizeRenderer(renderer: Renderer, { x, y }: Vec2, resolution: number): void {
  renderer.resize(x, y, resolution);
  if (Math.abs(renderer.screen.width - x) < 1) return;
  renderer.resize(1, 1, 1);
  renderer.resize(x, y, resolution);
}
