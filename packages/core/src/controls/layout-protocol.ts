import { STATE } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { Layout } from "./layout.ts";
import type { Placer } from "./placer.ts";

export const LAYOUT = Symbol("layout");
export const PLACER = Symbol("placer");
export const MEASURES = Symbol("measures");

/** The properties that say how a control sits in its parent. A change to one reaches the parent directly. */
export const LAYOUT_PROPERTIES: ReadonlySet<string> = new Set([
  "visible",
  "position",
  "size",
  "minSize",
  "anchors",
  "growH",
  "growV",
  "expandH",
  "expandV",
  "alignH",
  "alignV",
  "stretchRatio",
]);

export function layoutOf(node: Node | null): Layout | undefined {
  return (node as { readonly [LAYOUT]?: Layout } | null)?.[LAYOUT];
}

export function placerOf(node: Node | null): Placer | undefined {
  return (node as { readonly [PLACER]?: Placer } | null)?.[PLACER];
}

/**
 * Whether `reader`, if it is a container, is laid out again anyway when this member changes.
 * That spares it a link to each property of each child.
 */
export function isLayoutInput(reader: Node, source: object, key: string): boolean {
  if (!placerOf(reader)) return false;
  if (source === reader) return key === "children" || key === "layoutItems";
  const child = source as Node;
  return (
    layoutOf(child) !== undefined &&
    child[STATE].parent === reader &&
    (key === "measuredSize" || LAYOUT_PROPERTIES.has(key))
  );
}
