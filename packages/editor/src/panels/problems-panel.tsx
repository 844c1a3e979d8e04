import { CircleAlert, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { decodeText, fileTypeOf } from "#core/inner/index.js";
import { Dialog } from "../widgets/dialog.tsx";
import { showOverlay } from "../widgets/overlays.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { ListedProblem } from "../workbench/problems.ts";
import { attempt } from "../workbench/storage.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { relink } from "./files/file-dialogs.tsx";
import { editedText } from "../model/current-text.ts";

const MOST_SHOWN = 200;
const LINES_AROUND = 8;

function Excerpt({ problem, text, close }: { problem: ListedProblem; text: string; close(): void }): VNode {
  const line = problem.position?.line ?? 1;
  const first = Math.max(1, line - LINES_AROUND);
  const marked = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => marked.current?.scrollIntoView({ block: "center" }), []);
  return (
    <Dialog title={`${problem.file}, line ${line}`} class="tm-wide" onCancel={close} onSubmit={close}>
      <div class="tm-dialog-body">
        <p>{problem.message}</p>
        <div class="tm-source" tabIndex={0} role="group" aria-label="The text of the file">
          {text
            .split(/\r\n|[\r\n]/)
            .slice(first - 1, line + LINES_AROUND)
            .map((each, i) => (
              <div
                key={i}
                ref={first + i === line ? marked : null}
                data-line={first + i}
                aria-current={first + i === line}
              >
                {each.slice(0, 400)}
              </div>
            ))}
        </div>
      </div>
      <div class="tm-dialog-buttons">
        <button type="submit" class="tm-button tm-primary" data-initial-focus>
          Close
        </button>
      </div>
    </Dialog>
  );
}

function showExcerpt(bench: Workbench, problem: ListedProblem, text: string): void {
  void showOverlay(bench, (close) => <Excerpt problem={problem} text={text} close={() => close()} />);
}

export function showLine(bench: Workbench, problem: ListedProblem): void {
  const file = bench.workspace.files.get(problem.file);
  const bytes = file && (editedText(bench.workspace, file) ?? file).bytes;
  if (!bytes) return;
  const text = attempt(() => decodeText(bytes, problem.file).text) ?? new TextDecoder().decode(bytes);
  showExcerpt(bench, problem, text);
}

/** Where a problem is: in the project's code if that threw, and otherwise in its file. */
export const PlaceLink = tracked(
  ({ bench, problem }: { bench: Workbench; problem: ListedProblem }): VNode => {
    const source = bench.problems.sourcePlaces.of(problem.stack);
    const [file, position] = source ? [source.file, source] : [problem.file, problem.position];
    if (!position) return <span class="tm-row-detail">{file}</span>;
    return (
      <button
        type="button"
        class="tm-link"
        title="Show the line"
        onClick={() =>
          source ? showExcerpt(bench, { ...problem, file, position }, source.text) : showLine(bench, problem)
        }
      >
        {file}:{position.line}
      </button>
    );
  },
);

/** Goes to the node that has the problem or, if no node has it, to its line. */
async function goTo(bench: Workbench, problem: ListedProblem): Promise<void> {
  const source = bench.problems.sourcePlaces.of(problem.stack);
  if (source && problem.key === undefined)
    return showExcerpt(bench, { ...problem, file: source.file, position: source }, source.text);
  if (!bench.workspace.paths.value.includes(problem.file) && !fileTypeOf(problem.file)) {
    // Such as a file that a parser has read.
    const readers = [...bench.workspace.files.all].map(({ parsed }) => parsed?.sources.get(problem.file));
    const bytes = await readers.find(Boolean);
    return bytes && showExcerpt(bench, problem, new TextDecoder().decode(bytes));
  }
  if (!bench.workspace.isDocument(problem.file)) return;
  const tab = await bench.tabs.open(problem.file);
  if (problem.key !== undefined && bench.nodeAt(problem.key)) bench.selection.set([problem.key]);
  else if (problem.position && (tab.scene ?? tab.document.file.error ?? tab.document.file.parsed))
    showLine(bench, problem);
}

export function SeverityIcon({ severity }: Pick<ListedProblem, "severity">): VNode {
  return severity === "error" ? (
    <CircleAlert size={14} class="tm-error-text" role="img" aria-label="Error" />
  ) : (
    <TriangleAlert size={14} class="tm-warning-text" role="img" aria-label="Warning" />
  );
}

export function RelinkButton({
  bench,
  problem: { missingPath },
}: {
  bench: Workbench;
  problem: ListedProblem;
}): VNode | null {
  return missingPath === undefined ? null : (
    <button
      type="button"
      class="tm-button"
      onClick={() => bench.notices.attempt(() => relink(bench, missingPath))}
    >
      Relink…
    </button>
  );
}

export const ProblemsPanel = tracked(({ bench }: { bench: Workbench }): VNode => {
  const { all } = bench.problems;
  if (all.length === 0) return <p class="tm-empty">No problems in the open files.</p>;
  return (
    <ul class="tm-problems">
      {all.slice(0, MOST_SHOWN).map((problem, i) => (
        <li key={i}>
          <button
            type="button"
            class="tm-problem"
            onClick={() => bench.notices.attempt(() => goTo(bench, problem))}
          >
            <SeverityIcon severity={problem.severity} />
            <span>{problem.message}</span>
          </button>
          <RelinkButton bench={bench} problem={problem} />
          <PlaceLink bench={bench} problem={problem} />
        </li>
      ))}
      {all.length > MOST_SHOWN && (
        <li class="tm-hint">And {all.length - MOST_SHOWN} more. `toolmode check` lists them all.</li>
      )}
    </ul>
  );
});
