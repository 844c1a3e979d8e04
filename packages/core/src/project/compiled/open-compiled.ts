import type { Vec2 } from "../../properties/geometry.ts";
import { detached } from "../../reactive/context.ts";
import { flush } from "../../reactive/queue.ts";
import type { Resource } from "../../resources/resource.ts";
import { unlessAborted } from "../file-cache.ts";
import { checkLoaded, missingFile, pathToLoad } from "../load-errors.ts";
import type { LoadOptions } from "../project.ts";
import { download } from "../stores/download.ts";
import { CompiledCatalog, LoadedFile, type CompiledModule } from "./compiled-catalog.ts";

/** `textureOf`, `fontOf` or `bytesOf`. The table names it, so that a project with no such file does not ship it. */
type MakeAsset = (path: string, bytes: Uint8Array, size?: Vec2) => Resource;

/** For each path, an asset's URL with the way to make it, or the way to the module of a compiled file. */
export type CompiledSources = Readonly<
  Record<string, readonly [url: string, make: MakeAsset, size?: Vec2] | (() => Promise<CompiledModule>)>
>;

/** The `load` of a build that ships compiled files. It behaves as a project's does. */
export function openCompiled(
  sources: CompiledSources,
  extensions?: readonly string[],
): (path: string, options?: LoadOptions) => Promise<Resource> {
  const catalog = new CompiledCatalog();

  function fileAt(path: string): LoadedFile {
    const file = catalog.files.get(path) ?? new LoadedFile(path);
    catalog.files.set(path, file);
    return file;
  }

  async function fetchFile(file: LoadedFile): Promise<void> {
    const source = Object.hasOwn(sources, file.path) ? sources[file.path] : undefined;
    if (!source) throw missingFile(file.path);
    if (typeof source === "function") return catalog.add(file, await source());
    const [url, make, size] = source;
    const bytes = await download(url, file.path);
    file.asset = () => make(file.path, bytes, size);
  }

  return async (given, { type, cache = "reuse", signal, onProgress } = {}) => {
    const path = pathToLoad(given, extensions);
    const top = cache === "reuse" ? fileAt(path) : new LoadedFile(path);
    const needed = new Set([top]);
    let loaded = 0;
    async function fetchAll(file: LoadedFile): Promise<void> {
      signal?.throwIfAborted();
      await (file.arrival ??= fetchFile(file).catch((error: unknown) => {
        file.arrival = undefined;
        throw error;
      }));
      const needs = file.asset
        ? []
        : file.compiled.needs.map((each) => (each === file.path ? file : fileAt(each)));
      const more = needs.filter((each) => needed.size < needed.add(each).size);
      if (!signal?.aborted) onProgress?.({ loaded: ++loaded, total: needed.size });
      await Promise.all(more.map(fetchAll));
    }
    await unlessAborted(fetchAll(top), signal);
    if (cache === "replace") catalog.files.set(path, top);
    const resource = detached(() => catalog.resourceOf(top));
    checkLoaded(path, resource, type);
    flush();
    return resource;
  };
}
