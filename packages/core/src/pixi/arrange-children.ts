import type { Container } from "pixi.js";

/** Up to this many children are taken out one by one, each at a cost linear in their siblings. */
const FEW = 16;

/** Makes `wanted` the children of `container`, in time linear in their number. */
export function arrangeChildren(container: Container, wanted: readonly Container[]): void {
  if (container.children.length > 0) {
    const kept = new Set(wanted);
    const stale = container.children.filter((child) => !kept.has(child));
    if (stale.length <= FEW) for (const child of stale) container.removeChild(child);
  }
  let same = 0;
  while (same < wanted.length && container.children[same] === wanted[same]) same++;
  if (same < container.children.length) container.removeChildren(same);
  for (let i = same; i < wanted.length; i++) container.addChild(wanted[i] as Container);
}
