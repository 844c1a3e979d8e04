import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { computed } from "#core/index.js";
import type { Destination } from "../../model/commands/structure.ts";
import type { NodeKey } from "../../model/node-keys.ts";
import { droppedPaths } from "../../viewport/dropping.ts";
import { carries, FILE_DRAG, NODE_DRAG } from "../../widgets/dragging.ts";
import { IconButton } from "../../widgets/icon-button.tsx";
import { showMenu } from "../../widgets/menu-popup.tsx";
import { SearchBox } from "../../widgets/search-box.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import { rowAfterKey, VirtualList } from "../../widgets/virtual-list.tsx";
import { addNodeForFile, moveSelectionTo } from "../../workbench/node-commands.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { addNode } from "../node-dialogs.tsx";
import { nodeMenu } from "../node-menus.ts";
import { renamingIn } from "./renaming.tsx";
import { ancestorKeys, rowsOf, setExpanded, type Row } from "./rows.ts";
import { TreeRow, type DropZone } from "./tree-row.tsx";

function zoneOf(event: DragEvent, row: Row): DropZone {
  const { top, height } = (event.currentTarget as Element).getBoundingClientRect();
  const share = (event.clientY - top) / height;
  return !row.parent || (share >= 0.25 && share <= 0.75) ? "into" : share < 0.25 ? "before" : "after";
}

function destinationOf({ projection, scene }: Workbench, row: Row, zone: DropZone): Destination {
  const childKey = (parent: Row, index: number): NodeKey | undefined => {
    const child = parent.instance.children[index];
    return child && projection.keyOf(child.node);
  };
  if (zone === "into" || !row.parent) return { parent: scene?.homeForChildren(row.key) ?? row.key };
  // The gap under an open row is above its first child.
  if (zone === "after" && row.isExpanded) return { parent: row.key, before: childKey(row, 0) };
  return { parent: row.parent.key, before: zone === "before" ? row.key : childKey(row.parent, row.place) };
}

export const SceneTreePanel = tracked(({ bench }: { bench: Workbench }): VNode => {
  const { selection, tabs, notices } = bench;
  const id = useUniqueId();
  const [filter, setFilter] = useState("");
  const [drop, setDrop] = useState<{ key: NodeKey; zone: DropZone }>();
  const rangeStart = useRef<NodeKey | undefined>(undefined);
  const listed = useMemo(
    () =>
      computed(() => {
        const rows = rowsOf(bench, filter);
        return { rows, indices: new Map(rows.map(({ key }, i) => [key, i])) };
      }),
    [filter],
  );
  const { rows, indices } = listed.value;
  const selected = new Set(selection.keys);
  const { primary } = selection;
  const current = indices.get(primary ?? "") ?? -1;
  useLayoutEffect(() => {
    if (primary !== undefined && current < 0 && filter === "")
      setExpanded(bench, ancestorKeys(bench, primary), true);
  }, [primary, bench.projection.structure.value]);

  function select(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    const key = rows[index]?.key ?? "";
    const from =
      (selected.has(rangeStart.current ?? "") ? indices.get(rangeStart.current ?? "") : undefined) ?? current;
    if (tabs.staged) tabs.activate(tabs.staged);
    rangeStart.current = shiftKey && from >= 0 ? rows[from]?.key : key;
    if (shiftKey && from >= 0)
      selection.set([
        ...rows
          .slice(Math.min(from, index), Math.max(from, index) + 1)
          .map((row) => row.key)
          .filter((other) => other !== key),
        key,
      ]);
    else if (ctrlKey || metaKey) selection.toggle(key);
    else selection.set([key]);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[current];
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const next = rowAfterKey(event.key, current, rows.length);
    if (next !== undefined) select(next, event);
    else if (event.key === "ArrowRight" && row?.isExpanded !== undefined)
      void (row.isExpanded ? select(current + 1, event) : setExpanded(bench, [row.key], true));
    else if (event.key === "ArrowLeft" && row)
      void (row.isExpanded
        ? setExpanded(bench, [row.key], false)
        : row.parent && selection.set([row.parent.key]));
    else return;
    event.preventDefault();
  }
  async function dropAt(event: DragEvent, destination: Destination): Promise<void> {
    event.preventDefault();
    setDrop(undefined);
    if (carries(event, NODE_DRAG))
      return moveSelectionTo(
        bench,
        destination,
        JSON.parse(event.dataTransfer?.getData(NODE_DRAG) ?? "[]") as NodeKey[],
      );
    for (const path of await droppedPaths(bench, event)) await addNodeForFile(bench, path, destination);
  }
  function renderRow(index: number, style: Record<string, string>): VNode {
    const row = rows[index] as Row;
    const attributes = {
      id: `${id}-${index}`,
      style,
      onClick: (event: MouseEvent) => select(index, event),
      onDblClick: () => bench.scene?.isOwn(row.key) && (renamingIn(bench).value = row.key),
      onContextMenu: (event: MouseEvent) => (
        selected.has(row.key) || select(index, event),
        showMenu(bench, event, "Node", nodeMenu(bench))
      ),
      onDragStart: (event: DragEvent) =>
        event.dataTransfer?.setData(
          NODE_DRAG,
          JSON.stringify(selected.has(row.key) ? selection.keys : [row.key]),
        ),
      onDragOver(event: DragEvent) {
        if (!bench.scene || !carries(event, NODE_DRAG, FILE_DRAG, "Files")) return;
        event.preventDefault();
        if (drop?.key !== row.key || drop.zone !== zoneOf(event, row))
          setDrop({ key: row.key, zone: zoneOf(event, row) });
      },
      onDragLeave: () => setDrop(undefined),
      onDrop: (event: DragEvent) =>
        notices.attempt(() => dropAt(event, destinationOf(bench, row, zoneOf(event, row)))),
    };
    return (
      <TreeRow
        key={row.key}
        bench={bench}
        row={row}
        attributes={attributes}
        isSelected={selected.has(row.key)}
        dropZone={drop?.key === row.key ? drop.zone : undefined}
      />
    );
  }

  return (
    <>
      <div class="tm-toolbar">
        <SearchBox label="Filter nodes" text={filter} onChange={setFilter} />
        <IconButton
          icon={Plus}
          label="Add node"
          shortcut="A"
          disabled={!bench.scene}
          onClick={() => notices.attempt(() => addNode(bench))}
        />
      </div>
      {rows.length === 0 ? (
        <p class="tm-empty">{bench.projection.root ? "No node matches." : "No scene is open."}</p>
      ) : (
        <VirtualList
          key={filter}
          count={rows.length}
          rowHeight={24}
          current={current}
          renderRow={renderRow}
          attributes={{
            role: "tree",
            tabIndex: 0,
            "aria-label": "Scene tree",
            "aria-multiselectable": true,
            "aria-activedescendant": current < 0 ? undefined : `${id}-${current}`,
            onKeyDown,
            onContextMenu: (event) => showMenu(bench, event, "Node", nodeMenu(bench)),
          }}
        />
      )}
    </>
  );
});
