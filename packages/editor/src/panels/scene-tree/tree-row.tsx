import {
  ChevronRight,
  CircleAlert,
  Clapperboard,
  Eye,
  EyeOff,
  Lock,
  LockOpen,
  TriangleAlert,
  type LucideIcon,
} from "lucide-preact";
import type { HTMLAttributes, VNode } from "preact";
import { CanvasItem } from "#core/index.js";
import { isOwn } from "../../model/node-keys.ts";
import { ClassIcon } from "../../widgets/class-icon.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { isLocked, toggleLocked, toggleVisible } from "../../workbench/node-commands.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { RenameInput, renamingIn } from "./renaming.tsx";
import { setExpanded, type Row } from "./rows.ts";
import { glyph } from "../../widgets/glyph.tsx";

export type DropZone = "before" | "into" | "after";

export interface TreeRowProps {
  readonly bench: Workbench;
  readonly row: Row;
  readonly isSelected: boolean;
  readonly dropZone: DropZone | undefined;
  readonly attributes: HTMLAttributes<HTMLDivElement>;
}

/** For the pointer only. A tree item may hold no other control, and each of these is also a command in the menus. */
function Mark({
  icon,
  title,
  class: name,
  onClick,
}: {
  icon: LucideIcon;
  title: string;
  class: string;
  onClick?: () => unknown;
}): VNode {
  const stop = (event: Event): unknown => onClick && event.stopPropagation();
  return (
    <span
      class={`tm-mark ${name}`}
      title={title}
      aria-hidden="true"
      onDblClick={stop}
      onClick={(event) => (stop(event), onClick?.())}
    >
      {glyph(icon, 13)}
    </span>
  );
}

export const TreeRow = tracked(({ bench, row, isSelected, dropZone, attributes }: TreeRowProps): VNode => {
  const { key, instance, level, isExpanded } = row;
  const { plan, node } = instance;
  const file = bench.tabs.staged?.document.file;
  const isForeign = !!file && !isOwn(plan, file);
  const scene = plan.scene?.files.findLast((other) => other !== file)?.path;
  const problems = bench.problems.ofNode(key);
  const hasError = problems.some(({ severity }) => severity === "error");
  const messages = problems.map(({ message }) => message).join("\n");
  const isHidden = node instanceof CanvasItem && !node.visible;
  const locked = isLocked(bench, key);
  const isRenaming = renamingIn(bench).value === key;
  const attempt = (action: () => unknown) => () =>
    bench.notices.attempt(() => (bench.tabs.staged && bench.tabs.activate(bench.tabs.staged), action()));
  return (
    <div
      {...attributes}
      class={`tm-row${isForeign || isHidden || !row.isMatch ? " tm-faded" : ""}`}
      role="treeitem"
      aria-label={plan.name}
      aria-description={[
        plan.typeName,
        scene && `instance of ${scene}`,
        isHidden && "hidden",
        locked && "locked",
        messages,
      ]
        .filter(Boolean)
        .join(", ")}
      aria-level={level}
      aria-posinset={row.place}
      aria-setsize={row.parent?.instance.children.length ?? 1}
      aria-expanded={isExpanded}
      aria-selected={isSelected}
      data-drop={dropZone}
      draggable={!isRenaming && !isForeign && level > 1}
    >
      <span class="tm-indent" style={{ width: `${Math.min(level - 1, 24) * 12}px` }} />
      {isExpanded === undefined ? (
        <span class="tm-mark" />
      ) : (
        <Mark
          icon={ChevronRight}
          title={isExpanded ? "Collapse" : "Expand"}
          class="tm-twisty"
          onClick={() => setExpanded(bench, [key], !isExpanded)}
        />
      )}
      <ClassIcon type={plan.isPlaceholder ? undefined : plan.type} />
      {isRenaming ? (
        <RenameInput bench={bench} nodeKey={key} name={plan.name} />
      ) : (
        <span class="tm-row-name" title={`${plan.name} (${plan.typeName})`}>
          {plan.name}
        </span>
      )}
      {problems.length > 0 && (
        <Mark
          icon={hasError ? CircleAlert : TriangleAlert}
          title={messages}
          class={hasError ? "tm-error-text" : "tm-warning-text"}
        />
      )}
      {scene && (
        <Mark
          icon={Clapperboard}
          title={`Open ${scene}`}
          class="tm-kind-scene"
          onClick={attempt(() => bench.tabs.open(scene))}
        />
      )}
      {!isForeign && (
        <Mark
          icon={locked ? Lock : LockOpen}
          title={locked ? "Unlock" : "Lock"}
          class={locked ? "" : "tm-on-hover"}
          onClick={attempt(() => toggleLocked(bench, [key]))}
        />
      )}
      {node instanceof CanvasItem && (
        <Mark
          icon={isHidden ? EyeOff : Eye}
          title={isHidden ? "Show" : "Hide"}
          class={isHidden ? "" : "tm-on-hover"}
          onClick={attempt(() => toggleVisible(bench, [key]))}
        />
      )}
    </div>
  );
});
