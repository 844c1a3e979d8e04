import type { ClassTable } from "./class-table.ts";
import { formatDiagnostic } from "./diagnostic.ts";
import type { FileCache } from "./file-cache.ts";
import type { ProjectFile } from "./project-file.ts";

/** A project's files and classes: all that it takes to read a document, before any plan or resource is made of it. */
export class FileCatalog {
  readonly files: FileCache;
  readonly classes: ClassTable;

  constructor(files: FileCache, classes: ClassTable) {
    this.files = files;
    this.classes = classes;
  }

  /** The file that `from` means by a path. By its own path it means itself, even if it was read past the cache. */
  fileFor(path: string, from: ProjectFile): ProjectFile | undefined {
    return path === from.path ? from : (from.parsed?.attachments.get(path) ?? this.files.get(path));
  }

  whyUnusable(path: string): string {
    const file = this.files.get(path);
    if (!file || file.isMissing)
      return `The file "${path}" is missing. ${this.classes.whyLibraryLacks(path) ?? "Check the path, which counts from the project folder."}`;
    if (file.error) return `Cannot use "${path}": ${formatDiagnostic(file.error.diagnostic)}`;
    return file.type === "image"
      ? `"${path}" is not a readable image. Export it again.`
      : `"${path}" is a resource, not a scene. Give it to a property instead.`;
  }
}
