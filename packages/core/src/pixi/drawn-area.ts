import { Bounds, Matrix, type Container, type Renderer, type RenderOptions } from "pixi.js";
import type { SceneTree } from "../tree/scene-tree.ts";
import { SHOWN_AREA } from "../tree/tree-parts.ts";

export const EVERYWHERE = new Bounds(-1e9, -1e9, 1e9, 1e9);
/** An application that draws into a texture in each frame must not have nodes paint all and a part by turns. */
const FRAMES_TO_KEEP_ALL = 30;

const inverse = new Matrix();

/** The part of `root`'s space that a render shows. Nothing, if the render is not of `mounted`. */
export function areaDrawn(
  { container: top, target, transform }: RenderOptions,
  mounted: Container,
  root: Container,
  { view, screen }: Renderer,
): Bounds | undefined {
  let isOnScreen = target === view.renderTarget && transform === top.localTransform && !top.parent;
  let at: Container | null = mounted;
  for (; at && at !== top; at = at.parent) isOnScreen &&= !at.isCachedAsTexture;
  // What is drawn into a texture may show any part of the tree.
  if (!at || !isOnScreen) return at ? EVERYWHERE.clone() : undefined;
  const area = new Bounds();
  area.addFrame(0, 0, screen.width, screen.height, root.getGlobalTransform(inverse).invert());
  return area;
}

/** Returns the function that tells a tree's nodes what is about to be drawn. */
export function followShownArea(tree: SceneTree, signal: AbortSignal): (area: Bounds) => void {
  let [last, framesLeft] = ["", 0];
  signal.addEventListener("abort", () => (tree[SHOWN_AREA].value = undefined));
  return ({ x, y, width, height }) => {
    if (width === EVERYWHERE.width) framesLeft = FRAMES_TO_KEEP_ALL;
    else if (framesLeft-- > 0) return;
    if (last !== (last = `${x} ${y} ${width} ${height}`)) tree[SHOWN_AREA].value = { x, y, width, height };
  };
}
