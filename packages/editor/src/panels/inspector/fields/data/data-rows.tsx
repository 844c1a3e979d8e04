import { ChevronRight } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import type { MenuItem } from "#core/index.js";
import { isList, keyText } from "#core/inner/index.js";
import { IconButton } from "../../../../widgets/icon-button.tsx";
import { showMenu } from "../../../../widgets/menu-popup.tsx";
import { tracked } from "../../../../widgets/tracked.ts";
import type { FieldModel } from "../../field-model.ts";
import { usePager } from "../../pager.tsx";
import { TextInput } from "../text-input.tsx";
import { DataTree, type Column } from "./data-tree.ts";
import { DataValue, focusRow, useWantedFocus, type PartProps } from "./data-value.tsx";
import { entriesIn, renamed } from "./entries.ts";

interface RowProps extends PartProps {
  /** Undefined for an item of a list. */
  readonly entryKey: string | undefined;
  readonly isLast: boolean;
}

function focusNeighbour(tree: DataTree, row: HTMLElement, by: number, column: Column): void {
  const rows = [...(row.closest(".tm-data")?.querySelectorAll<HTMLElement>(".tm-data-row") ?? [])];
  const place = rows[rows.indexOf(row) + by]?.dataset.place;
  if (place) focusRow(tree, place.split(",").map(Number), column);
}

const DataRow = tracked(({ entryKey, isLast, ...part }: RowProps): VNode => {
  const { tree, place, data, name } = part;
  const { field } = tree;
  const index = place.at(-1) ?? 0;
  const canOpen = entriesIn(data).length > 0;
  const isOpen = canOpen && tree.isOpen(place);
  const canMove = (by: number): boolean => !field.info.disabled && (by < 0 ? index > 0 : !isLast);
  const items: MenuItem[] = [
    { label: "Move up", condition: () => canMove(-1), callback: () => tree.move(place, -1, "type") },
    { label: "Move down", condition: () => canMove(1), callback: () => tree.move(place, 1, "type") },
    { label: "Duplicate", callback: () => tree.duplicate(place) },
    { label: "Remove", callback: () => tree.remove(place) },
  ];
  useWantedFocus(tree, place);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey } = event;
    const target = event.target as HTMLElement;
    if (event.isComposing || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const column = (["key", "value"] as const).find((each) => tree.idOf(place, each) === target.id) ?? "type";
    const by = key === "ArrowUp" ? -1 : key === "ArrowDown" ? 1 : 0;
    const isTyping = target.matches(".tm-input");
    if (by !== 0 && altKey) {
      // What is being typed belongs to the entry, and not to its position.
      if (canMove(by)) target.blur();
      if (canMove(by)) tree.move(place, by, column);
    } else if (by !== 0 && !target.matches("textarea"))
      focusNeighbour(tree, event.currentTarget as HTMLElement, by, column);
    else if (isTyping || altKey) return;
    else if (key === "ArrowLeft" || key === "ArrowRight") tree.setOpen(place, key === "ArrowRight");
    else if (key === "Delete" && !field.info.disabled) tree.remove(place);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <>
      <div
        class="tm-data-row"
        data-place={place.join()}
        style={{ "--tm-depth": place.length - 1 }}
        onKeyDown={onKeyDown}
        onContextMenu={(event) =>
          field.info.disabled ||
          event.target === document.activeElement?.closest(".tm-input") ||
          showMenu(field.bench, event, name, items)
        }
      >
        <div class="tm-data-key">
          {canOpen && (
            <IconButton
              icon={ChevronRight}
              class="tm-twisty"
              label={`${isOpen ? "Collapse" : "Expand"} ${name}`}
              aria-expanded={isOpen}
              onClick={() => tree.setOpen(place, !isOpen)}
            />
          )}
          {entryKey === undefined ? (
            <span class="tm-hint">{index}</span>
          ) : (
            <TextInput
              field={field}
              text={entryKey}
              attributes={{ id: tree.idOf(place, "key"), "aria-label": `Key of ${name}` }}
              apply={(text) => tree.preview(place.slice(0, -1), (map) => renamed(map, index, text))}
            />
          )}
        </div>
        <DataValue {...part} items={[{ separator: true }, ...items]} />
      </div>
      {isOpen && <Entries {...part} />}
    </>
  );
});

const Entries = tracked(({ tree, place, data, name }: PartProps): ComponentChildren => {
  const entries = entriesIn(data);
  const wanted = tree.wanted.value?.place;
  const isInside = wanted?.slice(0, -1).join() === place.join();
  const { start, end, pager } = usePager(entries.length, isInside ? wanted.at(-1) : undefined);
  return (
    <>
      {entries.slice(start, end).map(([escaped, item], i) => {
        const index = start + i;
        const key = isList(data) ? undefined : keyText(escaped);
        return (
          <DataRow
            key={index}
            tree={tree}
            place={[...place, index]}
            data={item}
            name={key === undefined ? `${name}[${index}]` : `${name}.${key}`}
            entryKey={key}
            isLast={index === entries.length - 1}
          />
        );
      })}
      {pager}
    </>
  );
});

/** The entries of a `prop.data`, as a tree. */
export const DataRows = tracked(({ field }: { field: FieldModel }): VNode => {
  const tree = DataTree.of(field);
  return (
    <div class="tm-data" role="group" aria-label={`Entries of ${field.info.label}`}>
      <Entries tree={tree} place={[]} data={tree.data} name={field.info.label} />
    </div>
  );
});
