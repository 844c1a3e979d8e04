import { isHostClass } from "#core/project/class-table.js";

export interface ModuleProblem {
  readonly file: string;
  readonly message: string;
  readonly stack?: string | undefined;
}

/** Where a class is exported. */
export interface ClassSource {
  readonly file: string;
  readonly exportName: string;
}

/** The node and resource classes that modules export, by export name. A default export goes by its own name. */
export function classesIn(modules: ReadonlyMap<string, Readonly<Record<string, unknown>>>): {
  classes: Record<string, unknown>;
  sources: Map<string, ClassSource>;
  problems: ModuleProblem[];
} {
  const found = new Map<string, { type: unknown } & ClassSource>();
  const problems: ModuleProblem[] = [];
  for (const [file, exports] of modules) {
    for (const [exportName, type] of Object.entries(exports)) {
      if (!isHostClass(type)) continue;
      const name = exportName === "default" ? type.name : exportName;
      const first = found.get(name) ?? { type, file, exportName };
      found.set(name, first);
      if (first.type !== type)
        problems.push({
          file,
          message: `${first.file} exports a class named ${name} too, and files mean that one. Rename one of the two.`,
        });
    }
  }
  return {
    classes: Object.fromEntries([...found].map(([name, { type }]) => [name, type])),
    sources: found,
    problems,
  };
}
