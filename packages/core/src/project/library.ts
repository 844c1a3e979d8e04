import type { DataRecord } from "../properties/data.ts";
import { detached } from "../reactive/context.ts";
import { ref } from "../reactive/ref.ts";
import type { ClassTable } from "./class-table.ts";
import { formatDiagnostic, type Diagnostic } from "./diagnostic.ts";
import type { FileCache } from "./file-cache.ts";
import { toDiagnostic, type Problem, type ProjectFile } from "./project-file.ts";
import type { Instance } from "./scenes/instance.ts";
import { referencedNode } from "./scenes/node-references.ts";
import type { Plan } from "./scenes/plan.ts";
import { SceneCompiler } from "./scenes/scene-compiler.ts";
import type { SceneLibrary } from "./scenes/scene-library.ts";
import type { Authored } from "./values/authored.ts";
import { ResourceBuilder } from "./values/resource-builder.ts";

/** What a set of files means with a set of classes: the plans of its scenes, and its resources. */
export class Library implements SceneLibrary {
  readonly files: FileCache;
  readonly classes: ClassTable;
  readonly scenes: SceneCompiler = new SceneCompiler(this);
  readonly resources: ResourceBuilder = new ResourceBuilder(this);
  /** Goes up with each edit to a resource or a registry, for what follows files rather than properties. */
  readonly dataEdits = ref(0);
  readonly #onDiagnostic: (diagnostic: Diagnostic) => void;

  constructor(
    files: FileCache,
    classes: ClassTable,
    onDiagnostic: (diagnostic: Diagnostic) => void = () => {},
  ) {
    this.files = files;
    this.classes = classes;
    this.#onDiagnostic = onDiagnostic;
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

  /** Replaces a document. Says whether the resources made from it could follow, rather than have to be made anew. */
  edit(file: ProjectFile, data: DataRecord): boolean {
    file.data = data;
    this.files.revision++;
    return detached(() => {
      if (file.type !== "scene") this.dataEdits.value++;
      return this.resources.refresh(file);
    });
  }

  planOf(file: ProjectFile): Plan {
    return this.scenes.compile(file).plan;
  }

  valueFor(instance: Instance, authored: Authored, problems: Problem[]): unknown {
    return this.resources.read(
      authored,
      authored.property.kind.holdsNodes
        ? { refer: (data, kind) => referencedNode(instance, authored, data, kind), problems }
        : {},
    );
  }

  report(problems: readonly Problem[]): void {
    for (const problem of problems) this.#onDiagnostic(toDiagnostic(problem));
  }
}
