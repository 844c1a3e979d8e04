import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { FileError } from "#core/index.js";
import { inWords } from "#core/inner/index.js";
import { CODE_PAGES, decodeCsv } from "../../model/registry/csv.ts";
import { planImport, type ImportedRow, type ImportPlan } from "../../model/registry/sheet-files.ts";
import { Dialog, DialogButtons } from "../../widgets/dialog.tsx";
import type { Table } from "../../workbench/table.ts";

const MOST_SHOWN = 200;

const NOTHING: ImportPlan = { rows: [], unchangedCount: 0, problems: [], notes: [], totals: [] };

function Change({ row, name }: { row: ImportedRow; name: string }): VNode {
  const cell = row.cells.find((each) => each.name === name);
  return (
    <td>
      {cell && !row.newType && cell.before !== "" && (
        <>
          <del>{cell.before}</del>
          <span class="tm-hint"> → </span>
        </>
      )}
      {cell && (cell.after === "" ? <span class="tm-hint">empty</span> : <ins>{cell.after}</ins>)}
    </td>
  );
}

/** Has a column for each property that changes, in the order of the table's own columns. */
function Changes({ table, rows }: { table: Table; rows: readonly ImportedRow[] }): VNode {
  const shown = rows.slice(0, MOST_SHOWN);
  const changed = new Set(shown.flatMap(({ cells }) => cells.map(({ name }) => name)));
  const labels = new Map(table.columns.map(({ name, label }) => [name, label]));
  const names = [...new Set([...labels.keys(), ...changed])].filter((name) => changed.has(name));
  return (
    <div class="tm-changes" role="region" aria-label="Changes" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {["Id", "Change", ...names.map((name) => labels.get(name) ?? inWords(name))].map((label, i) => (
              <th key={i} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={row.id}>
              <th scope="row">{row.id}</th>
              <td class={row.newType ? "tm-kind-control" : "tm-kind-2d"}>
                {row.newType ? "New" : "Changed"}
              </td>
              {names.map((name) => (
                <Change key={name} row={row} name={name} />
              ))}
            </tr>
          ))}
          {rows.length > shown.length && (
            <tr>
              <td class="tm-hint" colSpan={names.length + 2}>
                and {rows.length - shown.length} more
              </td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}

interface ImportPreviewProps {
  readonly table: Table;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** With the plan, if the user agrees to it. */
  close(plan?: ImportPlan): void;
}

export function ImportPreview({ table, name, bytes, close }: ImportPreviewProps): VNode {
  const [codePage, setCodePage] = useState<string>();
  const [decisions, setDecisions] = useState<ReadonlyMap<number, boolean>>(new Map());
  const { plan, isLegacy } = useMemo(() => {
    try {
      const decoded = decodeCsv(bytes, name, codePage);
      return { plan: planImport(table.sheet, decoded.text, name, decisions), isLegacy: decoded.isLegacy };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const { line, message } = error.diagnostic;
      return {
        plan: { ...NOTHING, problems: [line > 1 ? `Row ${line}: ${message}` : message] },
        isLegacy: false,
      };
    }
  }, [codePage, decisions]);
  const { rows, problems, notes, totals, unchangedCount } = plan;
  const newCount = rows.filter(({ newType }) => newType).length;
  return (
    <Dialog title={`Import ${name}`} class="tm-import" onCancel={() => close()} onSubmit={() => close(plan)}>
      <div class="tm-dialog-body">
        <p role="status">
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
          <div class="tm-import-remarks" tabIndex={0}>
            <p class="tm-error-text">
              {problems.length === 1 ? "This is" : `These ${problems.length} are`} left out. Where only a cell
              is at fault, the rest of its row is imported, and the cell keeps its value or its default:
            </p>
            <ul aria-label="Left out">
              {problems.slice(0, MOST_SHOWN).map((problem) => (
                <li key={problem}>{problem}</li>
              ))}
              {problems.length > MOST_SHOWN && (
                <li class="tm-hint">and {problems.length - MOST_SHOWN} more</li>
              )}
            </ul>
          </div>
        )}
        {notes.length + totals.length > 0 && (
          <div class="tm-import-remarks" tabIndex={0}>
            <ul aria-label="Notes">
              {notes.slice(0, MOST_SHOWN).map((note) => (
                <li key={note}>{note}</li>
              ))}
              {totals.map(({ row, id, isEntry }) => (
                <li key={row}>
                  {isEntry
                    ? `Row ${row} is called "${id}", and is taken as an entry.`
                    : `Row ${row} ("${id}") is taken as a row of totals, and is skipped.`}
                  <label class="tm-check">
                    <input
                      type="checkbox"
                      checked={isEntry}
                      onChange={() => setDecisions(new Map(decisions).set(row, !isEntry))}
                    />
                    Import row {row} as an entry
                  </label>
                </li>
              ))}
            </ul>
          </div>
        )}
        {rows.length > 0 && <Changes table={table} rows={rows} />}
      </div>
      <DialogButtons action={rows.length > 0 ? "Import" : "Close"} onCancel={() => close()} />
    </Dialog>
  );
}
