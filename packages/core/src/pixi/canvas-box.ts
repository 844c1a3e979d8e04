import { Point, type Application } from "pixi.js";
import type { Rect } from "../properties/geometry.ts";

/** An element beside the canvas shares the transforms of its ancestors, and needs a copy of its own. */
const COPIED = [
  "transform",
  "transform-origin",
  "translate",
  "rotate",
  "scale",
  "padding",
  "border-width",
  "z-index",
];

const PROBE = "toolmode-locate";

/** The part of the canvas that is not padding. */
function pictureBox(canvas: HTMLCanvasElement): Rect {
  const style = getComputedStyle(canvas);
  const padding = (side: string): number => Number.parseFloat(style.getPropertyValue(`padding-${side}`));
  const [x, y] = [padding("left"), padding("top")];
  return {
    x,
    y,
    width: canvas.clientWidth - x - padding("right"),
    height: canvas.clientHeight - y - padding("bottom"),
  };
}

/** The style that gives another element the shape of the canvas. */
function shapeOf(canvas: HTMLCanvasElement): string {
  const style = getComputedStyle(canvas);
  const copied = COPIED.map((name) => `${name}:${style.getPropertyValue(name)};`);
  return `position:${style.position === "fixed" ? "fixed" : "absolute"};${copied.join("")}`;
}

/** A text that changes when the canvas is moved or transformed. */
export function placeOf(canvas: HTMLCanvasElement): string {
  return [shapeOf(canvas), canvas.offsetLeft, canvas.offsetTop].join();
}

/** Lays `element`, a sibling of the canvas, over it. Returns the size of the picture, in the element's own pixels. */
export function coverCanvas(
  element: HTMLElement,
  canvas: HTMLCanvasElement,
): [width: number, height: number] {
  const { width, height } = pictureBox(canvas);
  element.style.cssText = `left:0;top:0;box-sizing:content-box;width:${width}px;height:${height}px;border:solid transparent;overflow:clip;pointer-events:none;${shapeOf(canvas)}`;
  // Offsets do not always count from the box that `left` and `top` do.
  element.style.cssText += `left:${canvas.offsetLeft - element.offsetLeft}px;top:${canvas.offsetTop - element.offsetTop}px`;
  return [width, height];
}

/** Where on the application's screen a point of the window is. */
export function screenPoint(
  { canvas, screen, renderer }: Application,
  { clientX, clientY }: MouseEvent,
): Point {
  const point = new Point();
  renderer.events.mapPositionToPoint(point, clientX, clientY);
  // Pixi goes by the box around the canvas, which is wrong once that is turned, mirrored or has a border. The browser
  // works out an event's offset through any transform, but may round it.
  function correct({ offsetX, offsetY }: MouseEvent): void {
    const { x: left, y: top, width, height } = pictureBox(canvas);
    const [across, down] = [screen.width / width, screen.height / height];
    const [x, y] = [(offsetX - left) * across, (offsetY - top) * down];
    if (Math.abs(x - point.x) > 1.5 * across || Math.abs(y - point.y) > 1.5 * down) point.set(x, y);
  }
  canvas.addEventListener(PROBE, correct as EventListener, { once: true });
  canvas.dispatchEvent(new PointerEvent(PROBE, { clientX, clientY }));
  return point;
}
