import { ChevronRight } from "lucide-preact";
import type { VNode } from "preact";
import { builtInClasses as builtIns } from "#core/inner/index.js";
import type { LiveRow } from "../../model/play-protocol.ts";
import { ClassIcon } from "../../widgets/class-icon.tsx";
import { glyph } from "../../widgets/glyph.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import { rowAfterKey, VirtualList } from "../../widgets/virtual-list.tsx";
import type { Game } from "../../workbench/playing.ts";

export function LiveIcon({ baseName }: Pick<LiveRow, "baseName">): VNode {
  return <ClassIcon type={builtIns[baseName as "Node"]} />;
}

/** The nodes of the running game, those made by code too. */
export const LiveTreePanel = tracked(({ game }: { game: Game }): VNode => {
  const id = useUniqueId();
  const { rows, selected, expanded } = game;
  const current = rows.findIndex((row) => row.id === selected.value);
  const setExpanded = (row: LiveRow, isExpanded: boolean): unknown =>
    (expanded.value = new Map(expanded.value).set(row.id, isExpanded));

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[current];
    const next = rowAfterKey(event.key, current, rows.length);
    if (next !== undefined) selected.value = rows[next]?.id;
    else if (event.key === "ArrowRight" && row?.isExpanded !== undefined) setExpanded(row, true);
    else if (event.key === "ArrowLeft" && row?.isExpanded) setExpanded(row, false);
    else if (event.key === "ArrowLeft" && row)
      selected.value = (rows.findLast(({ level }, i) => i < current && level < row.level) ?? row).id;
    else return;
    event.preventDefault();
    // The game listens to the whole page when it runs in this one.
    event.stopPropagation();
  }

  function renderRow(index: number, style: Record<string, string>): VNode {
    const row = rows[index] as LiveRow;
    return (
      <div
        key={row.id}
        id={`${id}-${row.id}`}
        class={row.isFaded ? "tm-row tm-faded" : "tm-row"}
        style={style}
        role="treeitem"
        aria-label={row.name}
        aria-description={row.typeName}
        aria-level={row.level}
        aria-expanded={row.isExpanded}
        aria-selected={index === current}
        onPointerDown={() => (selected.value = row.id)}
      >
        <span class="tm-indent" style={{ width: `${Math.min(row.level - 1, 24) * 12}px` }} />
        {row.isExpanded === undefined ? (
          <span class="tm-mark" />
        ) : (
          <span
            class="tm-mark tm-twisty"
            title={row.isExpanded ? "Collapse" : "Expand"}
            aria-hidden="true"
            onClick={() => setExpanded(row, !row.isExpanded)}
          >
            {glyph(ChevronRight, 13)}
          </span>
        )}
        <LiveIcon baseName={row.baseName} />
        <span class="tm-row-name" title={`${row.name} (${row.typeName})`}>
          {row.name}
        </span>
      </div>
    );
  }

  if (rows.length === 0)
    return (
      <p class="tm-empty">{game.session.value ? "The game has no nodes." : "The game has not started."}</p>
    );
  return (
    <>
      <p class="tm-live-note">The nodes of the running game</p>
      <VirtualList
        count={rows.length}
        rowHeight={24}
        current={current}
        renderRow={renderRow}
        attributes={{
          role: "tree",
          tabIndex: 0,
          "aria-label": "Running tree",
          "aria-activedescendant": current < 0 ? undefined : `${id}-${selected.value}`,
          onKeyDown,
        }}
      />
    </>
  );
});
