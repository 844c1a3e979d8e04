import { FileError } from "#core/index.js";
import type { DataRecord, ProjectFile, SourceFile } from "#core/inner/index.js";
import { sameBytes, type Conflict, type OpenDocument } from "../open-document.ts";
import { readAs, replace } from "../saving.ts";
import { transact, Transaction } from "../transaction.ts";
import type { Workspace } from "../workspace.ts";
import { matched } from "./match-nodes.ts";
import { mergeDocuments, type Choose, type Clash } from "./merge-documents.ts";
import { rebaseHistory } from "./rebase-history.ts";

// What happens when a file changes on disk. A document with a conflict stays as it is until the user has chosen,
// so the conflict simply ends if the file changes back.

type Reading = SourceFile & { readonly data: DataRecord };

const readings = new WeakMap<Conflict, Reading | undefined>();

/** The disk's version, unless it is gone or cannot be read. */
function theirsIn(workspace: Workspace, document: OpenDocument, conflict: Conflict): Reading | undefined {
  if (!readings.has(conflict)) {
    const { source, data, error } = readAs(workspace, document.path, conflict.bytes);
    readings.set(
      conflict,
      source && !error ? matched(source, data, document.saved, document.file.data) : undefined,
    );
  }
  return readings.get(conflict);
}

function merged(
  { saved, file }: OpenDocument,
  theirs: Reading | undefined,
  choose: Choose,
): DataRecord | undefined {
  return theirs && mergeDocuments({ base: saved, mine: file.data, theirs: theirs.data }, choose);
}

/** What stands in the way of a merge. Nothing, rather than an empty list, if the versions cannot be merged at all. */
export function clashesIn(
  workspace: Workspace,
  document: OpenDocument,
  conflict = document.conflict.value,
): Clash[] | undefined {
  const clashes: Clash[] = [];
  return (
    conflict &&
    merged(document, theirsIn(workspace, document, conflict), (clash) => (clashes.push(clash), "mine")) &&
    clashes
  );
}

/** Makes the disk's version the saved one. The document becomes `data`, if given, which is no undo step. */
function adopt(
  workspace: Workspace,
  document: OpenDocument,
  { bytes }: Conflict,
  theirs: Reading,
  data?: DataRecord,
): void {
  const [base, before] = [document.saved, document.file.data];
  if (data) {
    // Never committed. It is a transaction only to refuse a scene that cannot be used.
    new Transaction(workspace, document, "Merge").change(document, () => data);
    rebaseHistory(
      document,
      before,
      data,
      (mine) => mergeDocuments({ base, mine, theirs: theirs.data }, () => "mine") ?? mine,
    );
  }
  Object.assign(document.file, { bytes, source: theirs });
  document.stored = bytes;
  document.conflict.value = undefined;
  document.update({ saved: theirs.data });
  workspace.events.emit("settled", document);
}

/** Merges if nothing clashes, and says whether it did. */
function tryToMerge(workspace: Workspace, document: OpenDocument, conflict: Conflict): boolean {
  const theirs = theirsIn(workspace, document, conflict);
  let hasClash = false;
  const data = merged(document, theirs, () => ((hasClash = true), "mine"));
  if (!theirs || !data || hasClash) return false;
  try {
    adopt(workspace, document, conflict, theirs, data);
  } catch (error) {
    // Such as a scene that would contain itself.
    if (error instanceof FileError) return false;
    throw error;
  }
  if (document.isDirty) workspace.events.emit("merged", document);
  return true;
}

/** Whether a parser has read the same from other files both times. */
async function haveSameSources(
  { parsed: before }: ProjectFile,
  { parsed: now }: ProjectFile,
): Promise<boolean> {
  for (const [path, bytes] of before?.sources ?? []) {
    const [a, b] = await Promise.all(
      [bytes, now?.sources.get(path)].map((each) => each?.catch(() => undefined)),
    );
    if (!sameBytes(a, b)) return false;
  }
  return true;
}

/** The files to reconcile when some may have changed: those, and the ones whose parsers have read them. */
export function affectedBy({ files }: Workspace, paths: readonly string[]): string[] {
  const readers = [...files.all].filter(
    ({ parsed }) => parsed && paths.some((path) => parsed.sources.has(path)),
  );
  return [...new Set([...paths, ...readers.map(({ path }) => path)])];
}

/** Looks at a file that may have changed outside. A clean document follows it. One with edits merges, or gets a conflict. */
export function reconcile(workspace: Workspace, path: string): Promise<void> {
  return workspace.inTurn(async () => {
    const known = workspace.files.get(path);
    if (!known) return;
    const current = await workspace.files.read(path);
    const document = workspace.documentAt(path);
    if (
      sameBytes(current.bytes, document ? document.stored : known.bytes) &&
      (await haveSameSources(known, current))
    ) {
      if (document) document.conflict.value = undefined;
      return;
    }
    await workspace.fetchFor(current);
    // Asked only now, since the user may have gone on editing during the fetch.
    if (
      !document ||
      workspace.whyReadOnly(path) ||
      (!document.hasEdits && !(current.isMissing && !known.error))
    )
      return replace(workspace, current);
    workspace.events.emit("merging", document);
    const old = document.conflict.value;
    const conflict = old && sameBytes(old.bytes, current.bytes) ? old : { bytes: current.bytes };
    if (!tryToMerge(workspace, document, conflict)) document.conflict.value = conflict;
  });
}

/**
 * Ends a conflict: what does not clash is merged, and `choose` settles the rest. If the versions cannot be merged,
 * `whole` says which is kept. Nothing is written, and undo takes it back.
 */
export function settleConflict(
  workspace: Workspace,
  document: OpenDocument,
  choose: Choose,
  whole: "mine" | "theirs",
): Promise<void> {
  return workspace.inTurn(async () => {
    const conflict = document.conflict.value;
    if (!conflict) return;
    const file = readAs(workspace, document.path, conflict.bytes);
    await workspace.fetchFor(file);
    workspace.events.emit("merging", document);
    const theirs = theirsIn(workspace, document, conflict);
    const [withMine, chosen] = [merged(document, theirs, () => "mine"), merged(document, theirs, choose)];
    if (theirs) {
      adopt(workspace, document, conflict, theirs, withMine);
      const data = chosen ?? (whole === "theirs" ? theirs.data : document.file.data);
      return transact(workspace, document, "Take theirs", (transaction) =>
        transaction.change(document, () => data),
      );
    }
    if (whole === "theirs") return setAside(workspace, document, file);
    // The conflict stays, and so keeps the document unsaved, until the save that follows.
    document.stored = conflict.bytes;
  });
}

/** A file that is gone or broken has no document to go to by an undo step, so the editor's version is kept beside it. */
async function setAside(workspace: Workspace, document: OpenDocument, theirs: ProjectFile): Promise<void> {
  const { file, saved, stored } = document;
  await replace(workspace, theirs);
  document.givenUp.value = { file, saved, stored };
}

/** Undoes `setAside`. */
export async function bringBack(workspace: Workspace, document: OpenDocument): Promise<void> {
  const [givenUp, bytes] = [document.givenUp.value, document.stored];
  if (!givenUp) return;
  const rebuilt = replace(workspace, givenUp.file);
  document.stored = givenUp.stored;
  document.conflict.value = { bytes };
  document.update({ saved: givenUp.saved });
  workspace.events.emit("settled", document);
  await rebuilt;
}
