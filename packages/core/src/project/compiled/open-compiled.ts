import { HAS_TEXTURES } from "../../features/flags.ts";
import type { Vec2 } from "../../properties/geometry.ts";
import { detached } from "../../reactive/context.ts";
import { flush } from "../../reactive/queue.ts";
import type { Resource } from "../../resources/resource.ts";
import { FileError } from "../diagnostic.ts";
import { unlessAborted } from "../file-cache.ts";
import type { LoadOptions } from "../project.ts";
import { download } from "../stores/download.ts";
import { CompiledLibrary, LoadedFile, type CompiledModule } from "./compiled-library.ts";

/** For each path, the URL and the size of an image, or the way to the module of a compiled file. */
export type CompiledSources = Readonly<
  Record<string, readonly [url: string, size?: Vec2] | (() => Promise<CompiledModule>)>
>;

/** The `load` of a build that ships compiled files. It behaves as a project's does. */
export function openCompiled(
  sources: CompiledSources,
): (path: string, options?: LoadOptions) => Promise<Resource> {
  const library = new CompiledLibrary();

  function fileAt(path: string): LoadedFile {
    const file = library.files.get(path) ?? new LoadedFile(path);
    library.files.set(path, file);
    return file;
  }

  async function fetchFile(file: LoadedFile): Promise<void> {
    const source = Object.hasOwn(sources, file.path) ? sources[file.path] : undefined;
    if (!source) throw new FileError(file.path, "The file does not exist. Check its path.");
    if (typeof source === "function") library.add(file, await source());
    else if (HAS_TEXTURES) file.image = { bytes: await download(source[0], file.path), size: source[1] };
  }

  return async (given, { cache = "reuse", signal, onProgress } = {}) => {
    const path = given.replaceAll("\\", "/").replace(/^\.\//, "");
    const top = cache === "reuse" ? fileAt(path) : new LoadedFile(path);
    const needed = new Set([top]);
    let loaded = 0;
    async function fetchAll(file: LoadedFile): Promise<void> {
      signal?.throwIfAborted();
      await (file.arrival ??= fetchFile(file).catch((error: unknown) => {
        file.arrival = undefined;
        throw error;
      }));
      const needs = file.image
        ? []
        : file.compiled.needs.map((each) => (each === file.path ? file : fileAt(each)));
      const more = needs.filter((each) => needed.size < needed.add(each).size);
      if (!signal?.aborted) onProgress?.({ loaded: ++loaded, total: needed.size });
      await Promise.all(more.map(fetchAll));
    }
    await unlessAborted(fetchAll(top), signal);
    if (cache === "replace") library.files.set(path, top);
    const resource = detached(() => library.resourceOf(top));
    flush();
    return resource;
  };
}
