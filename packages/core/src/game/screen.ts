import type { Application } from "pixi.js";
import type { Vec2 } from "../properties/geometry.ts";
import { ref } from "../reactive/ref.ts";
import { watch } from "../reactive/watch.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";
import type { SceneTree } from "../tree/scene-tree.ts";
import { fittingScale, stretchTo } from "./stretch.ts";
import { resizeRenderer } from "../pixi/resize.ts";

export interface ScreenParts {
  readonly app: Application;
  readonly tree: SceneTree;
  readonly settings: ProjectSettings;
  /** The element that the game fills. */
  readonly frame: HTMLElement;
  /** Lays the game out as in a window of this size, and scales that to fit the frame. */
  readonly windowSize: Vec2 | undefined;
}

/**
 * Keeps the canvas as large as the stretched game, in the middle of its frame, until `signal` aborts.
 * The stretch goes into the renderer's resolution, so Pixi's screen is in the scene's units and text stays sharp.
 */
export function fillFrame(
  { app, tree, settings, frame, windowSize }: ScreenParts,
  signal: AbortSignal,
): void {
  const measure = (): Vec2 => ({ x: Math.max(1, frame.clientWidth), y: Math.max(1, frame.clientHeight) });
  const room = ref(measure());

  function resize(): void {
    const ratio = devicePixelRatio;
    const { viewport, scale } = stretchTo(settings, windowSize ?? room.value, ratio);
    const shown = windowSize ? fittingScale(viewport, room.value) : scale;
    const { canvas, renderer } = app;
    resizeRenderer(renderer, viewport, shown * ratio);
    renderer.background.color = settings.background;
    tree.viewportSize = viewport;
    // In whole pixels of the display, or the browser would blur the picture.
    const margin = (length: number, pixels: number): number =>
      Math.max(0, Math.floor((length * ratio - pixels) / 2)) / ratio;
    canvas.style.cssText = `position:absolute;outline:0;touch-action:none;width:${canvas.width / ratio}px;height:${canvas.height / ratio}px;left:${margin(room.value.x, canvas.width)}px;top:${margin(room.value.y, canvas.height)}px`;
    frame.style.background = settings.background.length > 7 ? "none" : "#000";
  }

  // Resizing clears the canvas, and the next frame of the ticker would come too late.
  const update = (): void => void (room.value = measure());
  const stop = watch(
    () => [room.value, settings.designSize, settings.stretch, settings.background],
    () => (resize(), app.render()),
  );
  const observer = new ResizeObserver(update);
  observer.observe(frame);
  // Zooming the page, or moving it to another display, changes the pixel ratio.
  addEventListener("resize", update, { signal });
  signal.addEventListener("abort", () => (stop(), observer.disconnect()));
  resize();
}
