import { createStore, del, get, set, type UseStore } from "idb-keyval";
import type { DataRecord } from "#core/inner/index.js";
import type { EditorStorage } from "./storage.ts";

/** What unsaved edits were made on: the file as it was read and, if that has been saved since, what was stored. */
export interface Base<Bytes = Uint8Array> {
  readonly source: Bytes;
  /** No bytes means that the file has not been saved yet. `data` is packed. */
  readonly stored?: { readonly bytes?: Bytes | undefined; readonly data: DataRecord } | undefined;
}

/** A document up to this size is kept before any component sees the edit, so that a hang loses nothing. */
export const IMMEDIATE_BYTES = 200_000;

const encode = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
const decode = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));

function converted<From, To>({ source, stored }: Base<From>, convert: (bytes: From) => To): Base<To> {
  return {
    source: convert(source),
    stored: stored && {
      data: stored.data,
      bytes: stored.bytes === undefined ? undefined : convert(stored.bytes),
    },
  };
}

/** A small base goes into `localStorage`, which writes at once. A large one goes into IndexedDB, which has room. */
export class KeptBases {
  readonly #storage: EditorStorage;
  #database: UseStore | undefined;

  constructor(storage: EditorStorage) {
    this.#storage = storage;
  }

  /** Resolves with whether it is kept. */
  async set(key: string, base: Base): Promise<boolean> {
    if (base.source.length <= IMMEDIATE_BYTES)
      return this.#storage.set(`base:${key}`, converted(base, encode));
    return (await this.#inDatabase((store) => set(key, base, store).then(() => true))) ?? false;
  }

  async get(key: string): Promise<Base | undefined> {
    const small = this.#storage.get<Base<string>>(`base:${key}`);
    return small ? converted(small, decode) : this.#inDatabase((store) => get<Base>(key, store));
  }

  remove(key: string): void {
    this.#storage.remove(`base:${key}`);
    if (this.#database) void this.#inDatabase((store) => del(key, store));
  }

  /** A browser may refuse to store anything. */
  async #inDatabase<T>(work: (store: UseStore) => Promise<T>): Promise<T | undefined> {
    try {
      return await work((this.#database ??= createStore("toolmode-unsaved", "bases")));
    } catch {
      return undefined;
    }
  }
}
