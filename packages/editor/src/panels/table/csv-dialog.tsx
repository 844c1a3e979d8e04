import { applyImport, exportCsv, type ImportPlan } from "../../model/registry/sheet-files.ts";
import { showOverlay } from "../../widgets/overlays.tsx";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { ImportPreview } from "./import-preview.tsx";

/** Shows what a file would change and, if the user agrees, makes that one undo step. */
export async function importCsv(bench: Workbench, table: Table, file: File): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  await table.refresh();
  const plan = await showOverlay<ImportPlan>(bench, (close) => (
    <ImportPreview table={table} name={file.name} bytes={bytes} close={close} />
  ));
  if (plan) bench.editing.run("Import", ({ transaction }) => applyImport(transaction, table.sheet, plan));
}

export function chooseCsv(bench: Workbench, table: Table): void {
  const input = Object.assign(document.createElement("input"), {
    type: "file",
    accept: ".csv,.tsv,.txt,text/csv",
  });
  input.addEventListener("change", () =>
    bench.notices.attempt(() => input.files?.[0] && importCsv(bench, table, input.files[0])),
  );
  input.click();
}

/** The rows on show, in their order. */
export async function downloadCsv(table: Table): Promise<void> {
  await table.refresh();
  const href = URL.createObjectURL(new Blob([exportCsv(table.sheet, table.ids)], { type: "text/csv" }));
  const download = `${table.sheet.file.path.replace(/^.*\/|\.registry\.ya?ml$/gi, "")}.csv`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
