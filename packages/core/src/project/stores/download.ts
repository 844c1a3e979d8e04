import { downloadedFrom } from "../../resources/downloaded-from.ts";

/** The bytes of an asset of a build. `path` names it in the error. */
export async function download(url: string, path: string, signal?: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`Cannot fetch ${path}: the server answered ${response.status}.`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  downloadedFrom.set(bytes, response.url);
  return bytes;
}
