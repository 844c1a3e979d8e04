import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { FileError } from "#core/project/diagnostic.js";
import { CODE_PAGES, decodeCsv } from "../../model/registry/csv.ts";
import { applyImport, exportCsv, planImport, type ImportPlan } from "../../model/registry/sheet-files.ts";
import { Dialog, DialogButtons } from "../../widgets/dialog.tsx";
import { showOverlay } from "../../widgets/overlays.tsx";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";

const MOST_SHOWN = 200;

function ImportPreview({
  table,
  name,
  bytes,
  close,
}: {
  table: Table;
  name: string;
  bytes: Uint8Array;
  close(plan?: ImportPlan): void;
}): VNode {
  const [codePage, setCodePage] = useState<string>();
  const { plan, isLegacy } = useMemo(() => {
    try {
      const decoded = decodeCsv(bytes, name, codePage);
      return { plan: planImport(table.sheet, decoded.text, name), isLegacy: decoded.isLegacy };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const { line, message } = error.diagnostic;
      return {
        plan: { rows: [], unchangedCount: 0, problems: [line > 1 ? `Row ${line}: ${message}` : message] },
        isLegacy: false,
      };
    }
  }, [codePage]);
  const { rows, problems, unchangedCount } = plan;
  const newCount = rows.filter(({ newType }) => newType).length;
  return (
    <Dialog title={`Import ${name}`} class="tm-import" onCancel={() => close()} onSubmit={() => close(plan)}>
      <div class="tm-dialog-body">
        <p>
          {newCount} new, {rows.length - newCount} changed, {unchangedCount} as they are.
        </p>
        {isLegacy && (
          <label>
            The file is not UTF-8. If letters look wrong below, choose its code page:
            <select class="tm-input" onChange={({ currentTarget }) => setCodePage(currentTarget.value)}>
              {Object.entries(CODE_PAGES).map(([label, value]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
        {problems.length > 0 && (
          <>
            <p class="tm-error-text">
              {problems.length === 1 ? "This is" : `These ${problems.length} are`} left out:
            </p>
            <ul class="tm-paths" aria-label="Left out" tabIndex={0}>
              {problems.slice(0, MOST_SHOWN).map((problem) => (
                <li key={problem}>{problem}</li>
              ))}
            </ul>
          </>
        )}
        {rows.length > 0 && (
          <ul class="tm-changes" aria-label="Changes" tabIndex={0}>
            {rows.slice(0, MOST_SHOWN).map(({ id, newType, cells }) => (
              <li key={id}>
                <strong>{id}</strong> {newType && <span class="tm-kind-control">new </span>}
                {cells.map(({ name: property, before, after }) => (
                  <span key={property}>
                    <span class="tm-hint">{property}</span> {!newType && before !== "" && <del>{before}</del>}{" "}
                    {after}{" "}
                  </span>
                ))}
              </li>
            ))}
            {rows.length > MOST_SHOWN && <li class="tm-hint">and {rows.length - MOST_SHOWN} more</li>}
          </ul>
        )}
      </div>
      <DialogButtons action={rows.length > 0 ? "Import" : "Close"} onCancel={() => close()} />
    </Dialog>
  );
}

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
