import { nextIdentity } from "#core/project/codec.js";
import { IDENTITY, type DataRecord } from "#core/properties/data.js";
import { forEachRecord, mapRecords } from "../model/commands/writing.ts";
import { sameBytes, type OpenDocument } from "../model/open-document.ts";
import { readAs } from "../model/saving.ts";
import { transact } from "../model/transaction.ts";
import type { Workspace } from "../model/workspace.ts";
import { attempt, type EditorStorage } from "./storage.ts";

/** What the edits were made on: the file as it was read, its nodes' identities then, and what was last stored. */
interface Base {
  readonly source: string;
  readonly identities: readonly number[];
  readonly stored: { readonly text: string; readonly data: DataRecord } | undefined;
}

/** A document up to this size is kept before any component sees the edit, so that a hang loses nothing. */
const IMMEDIATE_BYTES = 200_000;
const DELAY_MILLISECONDS = 400;
const KEY = /^unsaved:([^:]+):(.*)$/;

const encode = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
const decode = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

function identitiesIn(data: unknown): number[] {
  const identities: number[] = [];
  forEachRecord((data as DataRecord).root, [], (record) => identities.push(record[IDENTITY] as number));
  return identities;
}

/**
 * Keeps unsaved edits in the browser, and brings them back after a reload or a crash.
 * Each browser tab keeps its own, and takes over only those of one that is gone.
 */
export class Recovery {
  readonly #workspace: Workspace;
  readonly #storage: EditorStorage;
  readonly #session = Math.random().toString(36).slice(2);
  readonly #kept = new Map<OpenDocument, string>();
  readonly #waiting = new Set<OpenDocument>();
  /** Documents whose edits the browser had no room for. */
  readonly unprotected = new Set<OpenDocument>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(workspace: Workspace, storage: EditorStorage, signal: AbortSignal) {
    this.#workspace = workspace;
    this.#storage = storage;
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
      (event) => (this.#keepWaiting(), this.unprotected.size > 0 && event.preventDefault()),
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
      const [base, data] = [this.#storage.get<Base>(`base:${key}`), this.#storage.get<DataRecord>(key)];
      const document = base && data && (await this.#restoreOne(path, base, data));
      for (const each of [key, `base:${key}`]) this.#storage.remove(each);
      if (!document) continue;
      this.#keep(document, document.file.data);
      if (document.isDirty) restored.push(document);
    }
    return restored;
  }

  async #restoreOne(path: string, base: Base, edited: DataRecord): Promise<OpenDocument> {
    const workspace = this.#workspace;
    const current = await workspace.files.read(path);
    const file = readAs(workspace, path, decode(base.source));
    const now = identitiesIn(file.data);
    const identities = new Map(base.identities.map((old, i) => [old, now[i]]));
    const renewNode = (record: DataRecord): DataRecord => {
      const old = record[IDENTITY] as number;
      if (identities.get(old) === undefined) identities.set(old, nextIdentity());
      return { ...record, [IDENTITY]: identities.get(old) };
    };
    const renew = (kept: DataRecord): DataRecord =>
      file.type === "scene" ? { ...kept, root: mapRecords(kept.root as DataRecord, renewNode) } : kept;
    const data = renew(edited);

    workspace.files.put(file);
    const document = workspace.documentOf(file);
    // No text means that the file has not been saved yet.
    document.stored = !base.stored
      ? file.bytes
      : base.stored.text === ""
        ? undefined
        : decode(base.stored.text);
    if (base.stored) document.update({ saved: renew(base.stored.data) });
    if (!sameBytes(current.bytes, document.stored)) document.conflict.value = { bytes: current.bytes };
    file.data = data;
    workspace.files.revision++;
    await workspace.prepare(path);
    // As a step, so that undo leads back to the file.
    if (attempt(() => (file.type === "scene" ? workspace.library.scenes.compile(file) : true))) {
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
    this.#timer = setTimeout(() => this.#keepWaiting(), DELAY_MILLISECONDS);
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
    const base = (): Base => ({
      source: encode(bytes),
      identities: identitiesIn(source.data),
      stored: sameBytes(bytes, document.stored)
        ? undefined
        : { text: encode(document.stored ?? new Uint8Array()), data: document.saved },
    });
    const isKept =
      (this.#kept.has(document) || this.#storage.set(`base:${key}`, base())) && this.#storage.set(key, data);
    this.#kept.set(document, key);
    if (!isKept) this.#forget(document);
    this.unprotected[isKept ? "delete" : "add"](document);
  }

  #forget(document: OpenDocument): void {
    const key = this.#kept.get(document);
    if (key) for (const each of [key, `base:${key}`]) this.#storage.remove(each);
    for (const holder of [this.#kept, this.#waiting, this.unprotected]) holder.delete(document);
  }
}
