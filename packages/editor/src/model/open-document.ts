import { ref } from "#core/index.js";
import { equalData, type DataRecord, type ProjectFile } from "#core/inner/index.js";
import { History } from "./history.ts";

/** What the store holds in place of a document that has unsaved edits. No bytes means that the file is gone. */
export interface Conflict {
  readonly bytes: Uint8Array | undefined;
}

export function sameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a === b || (!!a && !!b && a.length === b.length && a.every((byte, i) => byte === b[i]));
}

/** A file that is being edited: its document now, as it was last saved, and how it got from one to the other. */
export class OpenDocument {
  readonly history = new History<OpenDocument>();
  readonly conflict = ref<Conflict | undefined>(undefined);
  /** Why the last save failed. */
  readonly saveError = ref<string | undefined>(undefined);
  /** The editor's version, after the user has let a deleted or broken file take its place. */
  readonly givenUp = ref<Pick<OpenDocument, "file" | "saved" | "stored"> | undefined>(undefined);
  /** The bytes that the store is believed to hold. */
  stored: Uint8Array | undefined;
  /** For a file that an undo step has made: the document that stands for there being no file. */
  unborn: DataRecord | undefined;
  readonly #state;

  constructor(file: ProjectFile) {
    this.#state = ref({ file, saved: file.data });
    this.stored = file.bytes;
  }

  get file(): ProjectFile {
    return this.#state.value.file;
  }

  get path(): string {
    return this.file.path;
  }

  get saved(): DataRecord {
    return this.#state.value.saved;
  }

  /** Whether the step that made its file has been undone. */
  get isUnborn(): boolean {
    return this.unborn !== undefined && equalData(this.file.data, this.unborn);
  }

  get hasEdits(): boolean {
    return !equalData(this.file.data, this.saved);
  }

  /** Whether the store lacks something of it. */
  get isDirty(): boolean {
    return this.hasEdits || this.conflict.value !== undefined;
  }

  /** The text of the file with `data` in it, changed as little as possible from how it was read. */
  bytesFor(data: DataRecord): Uint8Array {
    const { source, error } = this.file;
    if (error || !source) throw error ?? new Error(`${this.path} is not a text file.`);
    return source.write(data);
  }

  /** Tells readers that the document, or what is saved of it, has changed. */
  update(changes: { file?: ProjectFile; saved?: DataRecord } = {}): void {
    this.#state.value = { ...this.#state.value, ...changes };
  }
}
