import { TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Clash } from "../model/merging/merge-documents.ts";
import type { Side } from "../model/merging/merge-values.ts";
import { clashesIn, settleConflict } from "../model/merging/outside-changes.ts";
import type { OpenDocument } from "../model/open-document.ts";
import { Dialog, DialogButtons } from "../widgets/dialog.tsx";
import { showOverlay } from "../widgets/overlays.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Workbench } from "../workbench/workbench.ts";

type Choices = Readonly<Record<string, Side>>;

const SIDES = [
  ["mine", "Mine"],
  ["theirs", "On disk"],
] as const;

function ClashDialog({
  path,
  clashes,
  close,
}: {
  path: string;
  clashes: readonly Clash[];
  close(choices?: Choices): void;
}): VNode {
  const [choices, setChoices] = useState<Choices>({});
  return (
    <Dialog
      title={`Choose the values of ${path}`}
      class="tm-clashes"
      onCancel={() => close()}
      onSubmit={() => close(choices)}
    >
      <div class="tm-dialog-body">
        <p class="tm-hint">All other changes, yours and the disk's, are kept.</p>
        {clashes.map((clash) => (
          <fieldset key={clash.id}>
            <legend>{clash.label}</legend>
            {SIDES.map(([side, title]) => (
              <label key={side} class="tm-check">
                <input
                  type="radio"
                  name={clash.id}
                  checked={(choices[clash.id] ?? "mine") === side}
                  onChange={() => setChoices({ ...choices, [clash.id]: side })}
                />
                {title}: {clash[side]}
              </label>
            ))}
          </fieldset>
        ))}
      </div>
      <DialogButtons action="Merge" onCancel={() => close()} />
    </Dialog>
  );
}

function explain(isDeleted: boolean, clashes: readonly Clash[] | undefined): string {
  if (!clashes)
    return isDeleted
      ? "has been deleted outside this editor."
      : "has changed outside this editor, in a way that cannot be merged.";
  const [first, ...more] = clashes;
  if (!first) return "has changed outside this editor, and no longer clashes with your edits.";
  const others =
    more.length === 0
      ? ""
      : `, and ${more.length} more ${more.length === 1 ? "value clashes" : "values clash"}`;
  return `has changed outside this editor. ${first.label} is ${first.mine} here and ${first.theirs} on disk${others}.`;
}

/** Asks about the changes on disk that could not be merged with a document's edits. */
export const ConflictBanner = tracked(
  ({ bench, document }: { bench: Workbench; document: OpenDocument }): VNode => {
    const { workspace, editing, notices } = bench;
    const clashes = clashesIn(workspace, document);
    const settle = (side: Side, choices?: Choices): Promise<void> =>
      settleConflict(workspace, document, ({ id }) => choices?.[id] ?? side, side);
    async function chooseEach(): Promise<void> {
      const choices = await showOverlay<Choices>(bench, (close) => (
        <ClashDialog path={document.path} clashes={clashes ?? []} close={close} />
      ));
      if (choices) await settle("mine", choices);
    }
    const actions =
      clashes?.length === 0
        ? { Merge: () => settle("mine") }
        : {
            ...(clashes && clashes.length > 1 && { "Choose each…": chooseEach }),
            "Keep mine": () => settle("mine").then(() => editing.save([document])),
            "Take theirs": () => settle("theirs"),
          };
    return (
      <div class="tm-banner" role="alert">
        <TriangleAlert size={15} class="tm-warning-text" aria-hidden="true" />
        <span>
          Conflict: {document.path} {explain(!document.conflict.value?.bytes, clashes)} Nothing has been
          overwritten.
        </span>
        {Object.entries(actions).map(([label, run]) => (
          <button key={label} type="button" class="tm-button" onClick={() => notices.attempt(run)}>
            {label}
          </button>
        ))}
      </div>
    );
  },
);
