import { CanvasItem, watch, type Node, type Vec2 } from "#core/index.js";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { boundsOf, localBounds, outlineOf } from "./geometry.ts";

/** A node with no size of its own, such as the root of many scenes, is wherever its children are. */
function cornersToShow(node: Node): Vec2[] {
  const item = node instanceof CanvasItem ? node : undefined;
  const { width = 0, height = 0 } = item ? localBounds(item) : {};
  const inner = width * height > 0 ? [] : node.children.flatMap(cornersToShow);
  return inner.length > 0 || !item ? inner : outlineOf(item);
}

/** Moves the view to nodes that are out of sight. The nodes themselves stay where they are. */
export function revealNodes(bench: Workbench, nodes: readonly Node[]): void {
  const area = boundsOf(nodes.flatMap(cornersToShow));
  if (area) cameraOf(bench).reveal(area);
}

/** Reveals the nodes that any command adds and selects. Returns a function that ends this. */
export function revealNewNodes(bench: Workbench): () => void {
  const { projection, tabs } = bench;
  let [knownTab, known] = [tabs.staged, new Set(projection.instances.keys())];
  return watch(projection.structure, () => {
    const [tab, before] = [knownTab, known];
    [knownTab, known] = [tabs.staged, new Set(projection.instances.keys())];
    // By the next frame the command has recorded its undo step, and the new nodes have been measured.
    requestAnimationFrame(() => {
      if (!tab || tab !== tabs.staged || bench.editing.isBusy || before.size === 0) return;
      const selected = tab.document.history.next("undo")?.selection?.after ?? [];
      revealNodes(
        bench,
        selected.flatMap((key) => (before.has(key) ? [] : (bench.nodeAt(key) ?? []))),
      );
    });
  });
}
