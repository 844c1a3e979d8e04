import type { DataRecord } from "../properties/data.ts";
import { detached } from "../reactive/context.ts";
import { ref } from "../reactive/ref.ts";
import type { ClassTable } from "./class-table.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { FileCache } from "./file-cache.ts";
import { FileCatalog } from "./file-catalog.ts";
import { toDiagnostic, type Problem, type ProjectFile } from "./project-file.ts";
import type { Instance } from "./scenes/instance.ts";
import { referencedNode } from "./scenes/node-references.ts";
import type { Plan } from "./scenes/plan.ts";
import { SceneCompiler } from "./scenes/scene-compiler.ts";
import type { SceneCatalog } from "./scenes/scene-catalog.ts";
import type { Authored } from "./values/authored.ts";
import { ResourceBuilder } from "./values/resource-builder.ts";

/** What a set of files means with a set of classes: the plans of its scenes, and its resources. */
export class Catalog extends FileCatalog implements SceneCatalog {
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
    super(files, classes);
    this.#onDiagnostic = onDiagnostic;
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
