import type { DataRecord } from "#core/inner/index.js";
import { sameBytes, type OpenDocument } from "../model/open-document.ts";
import { readAs } from "../model/saving.ts";
import { transact } from "../model/transaction.ts";
import type { Workspace } from "../model/workspace.ts";
import { IMMEDIATE_BYTES, KeptBases, type Base } from "./kept-bases.ts";
import { packEdits, unpackerFor } from "./kept-edits.ts";
import { attempt, type EditorStorage } from "./storage.ts";

const DELAY_MILLISECONDS = 400;
const KEY = /^unsaved:([^:]+):(.*)$/;

/**
 * Keeps unsaved edits in the browser, and brings them back after a reload or a crash.
 * Each browser tab keeps its own, and takes over only those of one that is gone.
 */
export class Recovery {
  readonly #workspace: Workspace;
  readonly #storage: EditorStorage;
  readonly #bases: KeptBases;
  readonly #session = Math.random().toString(36).slice(2);
  readonly #kept = new Map<OpenDocument, string>();
  readonly #waiting = new Set<OpenDocument>();
  /** Documents whose edits the browser had no room for. */
  readonly unprotected = new Set<OpenDocument>();
  /** Bases on their way into the browser's database. Leaving the page would lose them. */
  #writes = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(workspace: Workspace, storage: EditorStorage, signal: AbortSignal) {
    this.#workspace = workspace;
    this.#storage = storage;
    this.#bases = new KeptBases(storage);
    workspace.events.on("changing", (contents) =>
      contents.forEach((data, document) => this.#keepSoon(document, data)),
    );
    workspace.events.on("settled", (document) => {
      this.#forget(document);
      if (workspace.documentAt(document.path) === document) this.#keep(document, document.file.data);
    });
    // The lock ends with the page, however that goes.
    void navigator.locks?.request(
      `toolmode:${this.#session}`,
      () => new Promise((release) => signal.addEventListener("abort", release)),
    );
    addEventListener("pagehide", () => this.#leave(), { signal });
    addEventListener(
      "beforeunload",
      (event) => (this.#keepWaiting(), this.unprotected.size + this.#writes > 0 && event.preventDefault()),
      { signal },
    );
    signal.addEventListener("abort", () => this.#leave());
  }

  /** Returns the documents that have their edits back. */
  async restore(): Promise<OpenDocument[]> {
    const { held = [] } = (await navigator.locks?.query()) ?? {};
    const previous = attempt(() => sessionStorage.getItem("toolmode:left"));
    const restored: OpenDocument[] = [];
    for (const key of this.#storage.keys()) {
      const [, session, path] = KEY.exec(key) ?? [];
      const isAlive = session !== previous && held.some(({ name }) => name === `toolmode:${session}`);
      // Two sets of edits to one file cannot both be shown. The second waits for the next start.
      if (path === undefined || isAlive || restored.some((document) => document.path === path)) continue;
      const [base, data] = [await this.#bases.get(key), this.#storage.get<DataRecord>(key)];
      const document = base && data && (await this.#restoreOne(path, base, data));
      this.#remove(key);
      if (!document) continue;
      this.#keep(document, document.file.data);
      if (document.isDirty) restored.push(document);
    }
    return restored;
  }

  async #restoreOne(path: string, base: Base, edited: DataRecord): Promise<OpenDocument> {
    const workspace = this.#workspace;
    const current = await workspace.files.read(path);
    const file = readAs(workspace, path, base.source);
    const unpack = unpackerFor(file.data);
    const data = unpack(edited);
    workspace.files.put(file);
    const document = workspace.documentOf(file);
    document.stored = base.stored ? base.stored.bytes : file.bytes;
    if (base.stored) document.update({ saved: unpack(base.stored.data) });
    if (!sameBytes(current.bytes, document.stored)) document.conflict.value = { bytes: current.bytes };
    file.data = data;
    workspace.files.revision++;
    await workspace.prepare(path);
    // As a step, so that undo leads back to the file.
    if (attempt(() => (file.type === "scene" ? workspace.catalog.scenes.compile(file) : true))) {
      file.data = document.saved;
      transact(workspace, document, "Recover unsaved edits", (transaction) =>
        transaction.change(document, () => data),
      );
    }
    return document;
  }

  #keepSoon(document: OpenDocument, data: DataRecord): void {
    if ((document.stored?.length ?? 0) <= IMMEDIATE_BYTES) return this.#keep(document, data);
    this.#waiting.add(document);
    clearTimeout(this.#timer);
    // The first edit does not wait, since its base takes a while to write.
    this.#timer = setTimeout(() => this.#keepWaiting(), this.#kept.has(document) ? DELAY_MILLISECONDS : 0);
  }

  #keepWaiting(): void {
    for (const document of this.#waiting) this.#keep(document, document.file.data);
  }

  #leave(): void {
    this.#keepWaiting();
    attempt(() => sessionStorage.setItem("toolmode:left", this.#session));
  }

  #keep(document: OpenDocument, data: DataRecord): void {
    const { bytes, source } = document.file;
    this.#waiting.delete(document);
    if (data === document.saved || !bytes || !source) return this.#forget(document);
    const key = `unsaved:${this.#session}:${document.path}`;
    const original = source.data as DataRecord;
    const isNew = !this.#kept.has(document);
    this.#kept.set(document, key);
    this.unprotected.delete(document);
    if (!this.#storage.set(key, packEdits(data, original))) return this.#giveUp(document);
    if (!isNew) return;
    const stored = sameBytes(bytes, document.stored)
      ? undefined
      : { bytes: document.stored, data: packEdits(document.saved, original) };
    this.#writes++;
    void this.#bases.set(key, { source: bytes, stored }).then((isKept) => {
      this.#writes--;
      if (!isKept && this.#kept.has(document)) this.#giveUp(document);
    });
  }

  #giveUp(document: OpenDocument): void {
    this.#forget(document);
    this.unprotected.add(document);
  }

  #forget(document: OpenDocument): void {
    const key = this.#kept.get(document);
    if (key) this.#remove(key);
    for (const holder of [this.#kept, this.#waiting, this.unprotected]) holder.delete(document);
  }

  #remove(key: string): void {
    this.#storage.remove(key);
    this.#bases.remove(key);
  }
}
