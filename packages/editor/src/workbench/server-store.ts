import { FileError, Signal, type Store } from "#core/index.js";
import { fileTypeOf } from "#core/inner/index.js";
import {
  FILES_ROUTE,
  NO_FILE,
  TOKEN_HEADER,
  type PageSettings,
  type ReadFiles,
} from "../model/service-protocol.ts";

export function settingsIn(page: Document): PageSettings {
  return JSON.parse(
    decodeURIComponent(page.querySelector<HTMLMetaElement>("meta[name=toolmode]")?.content ?? ""),
  ) as PageSettings;
}

/** The project's files, by way of the development server. */
export class ServerStore implements Store {
  readonly changed = new Signal<[path: string]>();
  #settings: PageSettings;
  /** What each file was when it was last read. The server writes only over that. */
  readonly #versions = new Map<string, string>();

  #batch: { readonly paths: string[]; readonly files: Promise<ReadFiles> } | undefined;

  constructor(settings: PageSettings) {
    this.#settings = settings;
  }

  async read(
    path: string,
    { signal }: { readonly signal?: AbortSignal } = {},
  ): Promise<Uint8Array | undefined> {
    const together = fileTypeOf(path) === "resource" ? await this.#readWithOthers(path) : undefined;
    if (together) {
      this.#versions.set(path, together.version);
      return Uint8Array.from(atob(together.bytes), (character) => character.charCodeAt(0));
    }
    const response = await this.#request(path, { signal });
    this.#versions.set(path, response.headers.get("ETag") ?? NO_FILE);
    return response.status === 204 ? undefined : new Uint8Array(await response.arrayBuffer());
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    await this.#request(path, {
      method: "PUT",
      body: bytes as Uint8Array<ArrayBuffer>,
      headers: { "If-Match": this.#versions.get(path) ?? NO_FILE },
    });
  }

  async remove(path: string): Promise<void> {
    await this.#request(path, { method: "DELETE" });
  }

  async list(): Promise<string[]> {
    return (await (await this.#request(undefined, {})).json()) as string[];
  }

  watch(listener: (path: string) => void): () => void {
    return this.changed.connect(listener);
  }

  /** A registry has thousands of small files, and a request for each would take minutes. */
  async #readWithOthers(path: string): Promise<ReadFiles[number] | undefined> {
    const paths: string[] = this.#batch?.paths ?? [];
    this.#batch ??= {
      paths,
      files: new Promise((resolve) => setTimeout(resolve)).then(async () => {
        this.#batch = undefined;
        return paths.length > 1
          ? ((await (
              await this.#request(undefined, { method: "POST", body: JSON.stringify(paths) })
            ).json()) as ReadFiles)
          : [];
      }),
    };
    const index = paths.push(path) - 1;
    return (await this.#batch.files)[index];
  }

  async #request(
    path: string | undefined,
    init: RequestInit & { headers?: Record<string, string> },
    isRetry = false,
  ): Promise<Response> {
    const url = path === undefined ? FILES_ROUTE : `${FILES_ROUTE}?${new URLSearchParams({ path })}`;
    const response = await fetch(url, {
      ...init,
      headers: { ...init.headers, [TOKEN_HEADER]: this.#settings.token },
    }).catch((error: unknown) => {
      throw init.signal?.aborted
        ? error
        : new Error("The development server cannot be reached. Start it again; unsaved edits are kept.");
    });
    if (response.status === 401 && !isRetry) {
      await this.#renewToken();
      return this.#request(path, init, true);
    }
    if (response.ok) return response;
    const message = await response.text();
    throw response.status === 422 && path !== undefined ? new FileError(path, message) : new Error(message);
  }

  /** A server that has been restarted has a new token, and may even serve another project. */
  async #renewToken(): Promise<void> {
    const settings = settingsIn(
      new DOMParser().parseFromString(await (await fetch(location.pathname)).text(), "text/html"),
    );
    if (settings.projectId !== this.#settings.projectId)
      throw new Error(
        `The server now serves another project, ${settings.projectName}. Start it again for this one.`,
      );
    this.#settings = settings;
  }
}
