import { FileError } from "./diagnostic.ts";
import type { Catalog } from "./catalog.ts";
import type { ProjectFile } from "./project-file.ts";
import { collectPaths, describeResource } from "./values/resource-spelling.ts";
import { isAsset } from "./paths.ts";

/** How far a load has got. */
export interface LoadProgress {
  /** How many files have arrived, of those known so far. `total` grows as files name others. */
  readonly loaded: number;
  /** How many files are known to be needed. */
  readonly total: number;
}

/** The files that one names. Which values are paths depends on classes, and so on the scenes that it instances. */
export function pathsNamedBy(
  catalog: Catalog,
  file: ProjectFile,
): { paths: ReadonlySet<string>; isComplete: boolean } {
  if (file.error || isAsset(file.type) || file.type === "registry")
    return { paths: new Set(), isComplete: true };
  if (file.type === "resource") {
    const paths: string[] = [];
    collectPaths(
      describeResource(file.data, file.top, undefined, catalog.classes, []).values.values(),
      catalog.classes,
      paths,
    );
    return { paths: new Set(paths), isComplete: true };
  }
  try {
    return catalog.scenes.compile(file);
  } catch (error) {
    // Whoever checks or instantiates the scene meets this error again.
    if (error instanceof FileError) return { paths: new Set(), isComplete: true };
    throw error;
  }
}

/** Finds all the files that one needs, at any depth, as they arrive. */
export class Dependencies {
  readonly files: Set<ProjectFile>;
  readonly #catalog: Catalog;
  #open: Set<ProjectFile>;

  constructor(catalog: Catalog, root: ProjectFile) {
    this.#catalog = catalog;
    this.files = new Set([root]);
    this.#open = new Set([root]);
  }

  /** The paths to fetch before asking again. None once every file is there. */
  missing(): string[] {
    const missing = new Set<string>();
    const stillOpen = new Set<ProjectFile>();
    for (const file of this.#open) {
      const { paths, isComplete } = pathsNamedBy(this.#catalog, file);
      if (!isComplete) stillOpen.add(file);
      for (const path of paths) {
        const named = this.#catalog.fileFor(path, file);
        if (!named) {
          missing.add(path);
          stillOpen.add(file);
        } else if (!this.files.has(named)) {
          this.files.add(named);
          this.#open.add(named);
        }
      }
    }
    this.#open = stillOpen;
    return [...missing];
  }

  async fetch(signal?: AbortSignal, onProgress?: (progress: LoadProgress) => void): Promise<void> {
    const progress = { loaded: 1, total: 1 };
    let missing = this.missing();
    progress.total += missing.length;
    onProgress?.({ ...progress });
    while (missing.length > 0) {
      let left = missing.length;
      // The last of a wave is told once it is known what more is needed, so that only the end looks complete.
      await this.#catalog.files.fetch(
        missing,
        signal,
        () => --left > 0 && onProgress?.({ ...progress, loaded: progress.total - left }),
      );
      progress.loaded = progress.total;
      missing = this.missing();
      progress.total += missing.length;
      onProgress?.({ ...progress });
    }
    signal?.throwIfAborted();
  }
}
