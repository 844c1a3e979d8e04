import { equalData, type DataRecord } from "#core/inner/index.js";
import type { Change, Direction, Step } from "./history.ts";
import type { OpenDocument } from "./open-document.ts";
import { applyPatches, produceChange, type Recipe } from "./patches.ts";
import type { Workspace } from "./workspace.ts";

/** A refusal that is the user's to read, rather than a fault. */
export class EditError extends Error {
  override readonly name = "EditError";
}

/** Throws unless a document can be edited. */
export function refuseIfReadOnly(workspace: Workspace, path: string): void {
  const cause = workspace.whyReadOnly(path);
  if (cause) throw new EditError(`${path} cannot be changed. ${cause}`);
}

/** Throws unless a file can be made, moved or deleted at this path. */
export function refuseIfInLibrary(workspace: Workspace, path: string): void {
  if (workspace.libraryOf(path)) refuseIfReadOnly(workspace, path);
}

/** Something that an edit did, or could not do, beyond what was asked. */
export interface Report {
  readonly message: string;
  readonly isLoss: boolean;
}

const LISTED = 4;

/** "a, b and c", cut short if there are many. */
export function listOf(given: Iterable<string>): string {
  const items = [...new Set(given)];
  const shown =
    items.length > LISTED + 1 ? [...items.slice(0, LISTED), `${items.length - LISTED} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown);
}

/** Any number of changes, each shown at once, that become one undo step or are all taken back. */
export class Transaction {
  readonly workspace: Workspace;
  /** The document of the tab that the changes are made from. */
  readonly origin: OpenDocument;
  /** For the user to read once the changes are committed. */
  readonly reports: Report[] = [];
  readonly #label: string;
  readonly #before = new Map<OpenDocument, DataRecord>();
  readonly #changes = new Map<OpenDocument, Change>();
  /** While set, changes are held back from the workspace. */
  #batch: Map<OpenDocument, DataRecord> | undefined;
  #isOver = false;

  constructor(workspace: Workspace, origin: OpenDocument, label: string) {
    this.workspace = workspace;
    this.origin = origin;
    this.#label = label;
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  change(document: OpenDocument, recipe: Recipe): void {
    if (this.#isOver)
      throw new EditError(`"${this.#label}" is over, so it can make no more changes. Begin another edit.`);
    const { file } = document;
    if (file.error) throw file.error;
    const current = file.data;
    const { data, change } = produceChange(current, recipe);
    if (data === current) return;
    refuseIfReadOnly(this.workspace, file.path);
    this.batch(() => {
      this.#hold(document, data);
      try {
        if (file.type === "scene") this.workspace.catalog.scenes.compile(file);
      } catch (error) {
        // Such as a scene that would contain itself.
        this.#hold(document, current);
        throw error;
      }
      const earlier = this.#changes.get(document);
      if (!earlier) this.#before.set(document, current);
      this.#changes.set(document, {
        patches: [...(earlier?.patches ?? []), ...change.patches],
        inversePatches: [...change.inversePatches, ...(earlier?.inversePatches ?? [])],
      });
    });
  }

  /** Makes several changes, and has the preview follow once. Plans are up to date in between. */
  batch<T>(body: () => T): T {
    if (this.#batch) return body();
    const batch = (this.#batch = new Map<OpenDocument, DataRecord>());
    try {
      return body();
    } finally {
      this.#batch = undefined;
      if (batch.size > 0) this.workspace.setData(batch);
    }
  }

  /** Adds a report about some things, if there are any. */
  report(things: readonly string[], sentence: (list: string) => string, isLoss = false): void {
    if (things.length > 0) this.reports.push({ message: sentence(listOf(things)), isLoss });
  }

  /** Records the step, unless all is as it was. */
  commit(selection?: Step<OpenDocument>["selection"]): void {
    if (this.#isOver) return;
    if ([...this.#before].every(([{ file }, data]) => equalData(file.data, data))) return this.cancel();
    this.#isOver = true;
    const histories = new Set([this.origin, ...this.#changes.keys()].map((document) => document.history));
    const step = { label: this.#label, changes: this.#changes, histories, selection };
    for (const history of histories) history.record(step);
  }

  cancel(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    if (this.#before.size > 0) this.workspace.setData(this.#before);
  }

  #hold(document: OpenDocument, data: DataRecord): void {
    document.file.data = data;
    this.workspace.files.revision++;
    this.#batch?.set(document, data);
  }
}

/** Runs `body` as one undo step. If it throws, nothing has changed. */
export function transact<T>(
  workspace: Workspace,
  origin: OpenDocument,
  label: string,
  body: (transaction: Transaction) => T,
): T {
  const transaction = new Transaction(workspace, origin, label);
  try {
    const result = transaction.batch(() => body(transaction));
    transaction.commit();
    return result;
  } finally {
    transaction.cancel();
  }
}

/** Undoes or redoes a document's next step, and returns it. */
export function travel(
  workspace: Workspace,
  document: OpenDocument,
  direction: Direction,
): Step<OpenDocument> | undefined {
  const step = document.history.next(direction);
  if (!step) return undefined;
  const blocking = workspace.documents.find(
    ({ history }) => step.histories.has(history) && history.next(direction) !== step,
  );
  if (blocking) {
    throw new EditError(
      `"${step.label}" also belongs to ${blocking.path}, which has been edited since. Open that, and ${direction} there first.`,
    );
  }
  for (const history of step.histories) history.shift(direction);
  const which = direction === "undo" ? "inversePatches" : "patches";
  workspace.setData(
    new Map(
      [...step.changes].map(([changed, change]) => [changed, applyPatches(changed.file.data, change[which])]),
    ),
  );
  return step;
}
