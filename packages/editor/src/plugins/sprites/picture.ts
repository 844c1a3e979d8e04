import { SceneTree, type Node, type Vec2 } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { html } from "../shared/html.ts";

/** A canvas with one node in it, and room for elements over it. */
export function picture(
  editor: Editor,
  node: Node,
  size: Vec2,
): { element: HTMLElement; tree: SceneTree; cleanup: Cleanup } {
  const [element, tree] = [
    html("div", { className: "tm-sprite-picture" }),
    new SceneTree({ viewportSize: size }),
  ];
  tree.root.addChild(node);
  const unmount = editor.mountTree(element, tree);
  return { element, tree, cleanup: () => (unmount(), node.free()) };
}

/** The scale at which something fills a room. A whole one when it enlarges, to keep pixels square. */
export function scaleToFit(size: Vec2, room: Vec2): number {
  const scale = Math.min(room.x / (size.x || 1), room.y / (size.y || 1));
  return scale > 1 ? Math.floor(scale) : scale;
}
