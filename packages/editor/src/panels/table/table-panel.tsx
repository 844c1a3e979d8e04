import { Copy, Download, FolderSync, Link2, Plus, Trash2, Upload } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { carries, FILE_DRAG } from "../../widgets/dragging.ts";
import { IconButton } from "../../widgets/icon-button.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { chooseCsv, downloadCsv, importCsv } from "./csv-dialog.tsx";
import { FilterBox } from "./filter-box.tsx";
import { Grid } from "./grid.tsx";
import {
  addExistingFile,
  addRow,
  addRowsFor,
  askForFolder,
  deleteRows,
  duplicateRows,
} from "./row-commands.tsx";

/** A registry as a spreadsheet. */
export const TablePanel = tracked(({ bench, table }: { bench: Workbench; table: Table }): VNode => {
  const { notices, workspace } = bench;
  const { ids, sheet } = table;
  const total = sheet.document.entries.size;
  useEffect(
    () => void notices.attempt(() => table.refresh().then(() => bench.problems.checkSoon())),
    [table, workspace.paths.value, workspace.catalog],
  );
  const button = (
    icon: typeof Plus,
    label: string,
    run: (bench: Workbench, table: Table) => unknown,
    needsRows = false,
  ): VNode => (
    <IconButton
      icon={icon}
      label={label}
      disabled={needsRows && ids.length === 0}
      onClick={() => notices.attempt(() => run(bench, table))}
    />
  );
  function onDrop(event: DragEvent): void {
    const [path, file] = [event.dataTransfer?.getData(FILE_DRAG), event.dataTransfer?.files[0]];
    if (event.defaultPrevented) return;
    event.preventDefault();
    void notices.attempt(() =>
      path ? addRowsFor(bench, table, [path]) : file && importCsv(bench, table, file),
    );
  }
  return (
    <div
      class="tm-table"
      aria-busy={table.progress.value < 1}
      onDragOver={(event) => carries(event, FILE_DRAG, "Files") && event.preventDefault()}
      onDrop={onDrop}
    >
      <div class="tm-toolbar">
        <FilterBox table={table} />
        {table.progress.value < 1 && <progress aria-label="Loading entries" value={table.progress.value} />}
        <span class="tm-row-name tm-hint" role="status">
          {ids.length < total && `${ids.length} of `}
          {total} {total === 1 ? "entry" : "entries"}
        </span>
        {button(Plus, "Add row", addRow)}
        {button(Link2, "Add an existing file", addExistingFile)}
        {button(Copy, "Duplicate rows", duplicateRows, true)}
        {button(Trash2, "Delete rows", deleteRows, true)}
        {button(FolderSync, "Sync with a folder", askForFolder)}
        {button(Upload, "Import CSV", chooseCsv)}
        {button(Download, "Export CSV", () => downloadCsv(table), true)}
      </div>
      <Grid bench={bench} table={table} />
      {ids.length === 0 && (
        <p class="tm-empty">
          {total > 0
            ? "No row matches."
            : "No entries yet. Add a row, sync with a folder, or drop a resource or a CSV file here."}
        </p>
      )}
    </div>
  );
});
