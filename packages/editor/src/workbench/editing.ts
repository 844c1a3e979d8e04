import type { Node, Resource } from "#core/index.js";
import { detached } from "#core/inner/index.js";
import type { Direction } from "../model/history.ts";
import type { OpenDocument } from "../model/open-document.ts";
import { bringBack } from "../model/merging/outside-changes.ts";
import { saveAll } from "../model/save-all.ts";
import { EditError, Transaction, travel } from "../model/transaction.ts";
import { EditHandle, type Recording } from "../preview/edit-handle.ts";
import type { Gesture } from "./api.ts";
import type { Workbench } from "./workbench.ts";

const REMARKS = "edit";

export interface OpenEdit extends Gesture {
  change(body: (edit: EditHandle) => void): void;
  readonly handle: EditHandle;
  /** Committed or cancelled, also by something else that needed the documents. */
  readonly isOver: boolean;
}

/** Edits from the active tab. There is one at a time: beginning another, undoing or saving commits it. */
export class Editing {
  readonly #bench: Workbench;
  #open: OpenEdit | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  get isBusy(): boolean {
    return this.#open !== undefined && !this.#open.isOver;
  }

  /** Whether a plugin takes the values of gestures, which then start from what the viewport shows. */
  get isRecording(): boolean {
    return this.#bench.extensions.recorders.all.length > 0;
  }

  /** `isRecordable` is for a gesture that only sets properties. */
  begin(label: string, { isRecordable = false } = {}): OpenEdit {
    this.finish();
    const { workspace, tabs, notices, previews } = this.#bench;
    const tab = detached(() => tabs.active);
    if (!tab) throw new EditError("Open a file first.");
    const transaction = new Transaction(workspace, tab.document, label);
    const isRecorded = isRecordable && detached(() => this.isRecording);
    const handle = new EditHandle(transaction, tab.scene, isRecorded ? this.#record : undefined);
    const before = detached(() => tab.selection.value);
    return (this.#open = {
      handle,
      get isOver() {
        return transaction.isOver;
      },
      change(body) {
        const run = (): void => transaction.batch(() => body(handle));
        detached(() => (isRecorded ? run() : previews.without(run)));
      },
      commit: () =>
        detached(() => {
          if (transaction.isOver) return;
          transaction.commit({ before, after: tab.selection.value });
          // What a report says may no longer hold after the next edit. A loss stays on show regardless.
          const remarks = transaction.reports.filter(({ isLoss }) => !isLoss).map(({ message }) => message);
          notices.withdraw(REMARKS);
          if (remarks.length > 0) notices.say(remarks.join(" "), false, REMARKS);
          for (const { message, isLoss } of transaction.reports) if (isLoss) notices.say(message, true);
        }),
      cancel: () => detached(() => transaction.cancel()),
    });
  }

  /** One undo step. If `body` returns keys, they become the selection. If it throws, nothing has changed. */
  run(
    label: string,
    body: (edit: EditHandle) => readonly string[] | void,
    options?: { isRecordable: boolean },
  ): void {
    const edit = this.begin(label, options);
    try {
      let keys: readonly string[] | void = undefined;
      edit.change((handle) => (keys = body(handle)));
      if (Array.isArray(keys)) this.#bench.selection.set(keys);
      edit.commit();
    } finally {
      edit.cancel();
    }
  }

  finish(): void {
    this.#open?.commit();
    this.#open = undefined;
  }

  /** The label of the step that would be undone or redone. */
  next(direction: Direction): string | undefined {
    const document = this.#bench.tabs.active?.document;
    return direction === "undo" && document?.givenUp.value
      ? "Take theirs"
      : document?.history.next(direction)?.label;
  }

  travel(direction: Direction): void {
    this.finish();
    const { workspace, tabs, selection, notices } = this.#bench;
    const document = tabs.active?.document;
    if (direction === "undo" && document?.givenUp.value)
      return void notices.attempt(() => bringBack(workspace, document));
    const step = document && travel(workspace, document, direction);
    const keys = step?.selection?.[direction === "undo" ? "before" : "after"];
    if (keys?.length) selection.set(keys);
  }

  /** Saves each document, also when another fails, and then throws the first failure. */
  save(only?: readonly OpenDocument[]): Promise<void> {
    this.finish();
    // A registry's index is taken from live resources.
    const resume = this.#bench.previews.suspend();
    return saveAll(this.#bench.workspace, only).finally(resume);
  }

  readonly #record: Recording = (target, slot, value, edit) => {
    const { extensions, previews } = this.#bench;
    const change = { target: target as Node | Resource, name: slot.name, value };
    if (extensions.recorders.all.toReversed().some((record) => record(change, edit))) return true;
    // The value was worked out from a previewed one, which must never reach a file.
    if (previews.covers(target, slot))
      throw new EditError(
        `"${slot.name}" is being previewed, and is not recorded. Stop recording to edit it.`,
      );
    return false;
  };
}
