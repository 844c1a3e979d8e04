import { checkArgument } from "../../reactive/arguments.ts";
import { downloadedFrom } from "../../resources/downloaded-from.ts";
import { projectPath, refuseIfTooLarge, type Store } from "./store.ts";

/** Files under a URL. It is read-only. */
export class HttpStore implements Store {
  readonly #base: string;

  /** `base` is the URL of the project folder. In a page, it may be relative. */
  constructor(base: string | URL) {
    this.#base = String(base).replace(/(?<=[^/])$/, "/");
  }

  async read(path: string, options: { readonly signal?: AbortSignal } = {}): Promise<Uint8Array | undefined> {
    checkArgument("HttpStore.read", "options", options, {});
    const { signal } = options;
    // Vite's server does not decode the @ of a name such as hero@2x.png.
    const url =
      this.#base + projectPath(path).split("/").map(encodeURIComponent).join("/").replaceAll("%40", "@");
    const response = await fetch(url, { signal });
    // Many servers answer a path that they do not have with the application's own page.
    const isPage = response.ok && response.headers.get("content-type")?.startsWith("text/html");
    if (response.status === 404 || response.status === 410 || isPage) return undefined;
    if (!response.ok)
      throw new Error(`Cannot fetch ${url}: the server answered ${response.status} ${response.statusText}.`);
    refuseIfTooLarge(path, Number(response.headers.get("content-length")));
    const bytes = new Uint8Array(await response.arrayBuffer());
    downloadedFrom.set(bytes, response.url);
    return bytes;
  }
}
