import type { FileType } from "#core/index.js";
import { isFileType, isHostClass, libraryOf, type Position, type ProjectExports } from "#core/inner/index.js";

export interface ModuleProblem {
  readonly file: string;
  readonly message: string;
  readonly severity?: "error" | "warning";
  readonly position?: Position;
  readonly stack?: string | undefined;
}

/** Where a class is exported. A library's module has a path such as `ui-kit:components/dial.ts`. */
export interface ClassSource {
  readonly file: string;
  readonly exportName: string;
}

/** What is known of a project before its code has run. */
export interface LibraryNames extends Pick<
  ProjectExports,
  "missingLibraries" | "ownName" | "builtExtensions"
> {
  /** Those that are installed. */
  readonly libraries: readonly string[];
}

type Exports = Readonly<Record<string, unknown>>;

export interface FoundExports {
  readonly exports: ProjectExports;
  /** By a class's name, which for that of a library is qualified. */
  readonly sources: ReadonlyMap<string, ClassSource>;
  /** The modules that export a file type. */
  readonly parsers: ReadonlySet<string>;
  readonly problems: readonly ModuleProblem[];
}

/** The classes and the file types that modules export. A class goes by its export name, or a default one by its own. */
export function exportsIn(
  modules: ReadonlyMap<string, Exports>,
  { libraries: names, missingLibraries, ownName, builtExtensions }: LibraryNames,
): FoundExports {
  const classes: Record<string, unknown> = {};
  const libraries = new Map(names.map((name) => [name, {} as Record<string, unknown>]));
  const fileTypes = new Set<FileType>();
  const sources = new Map<string, ClassSource>();
  const parsers = new Set<string>();
  const problems: ModuleProblem[] = [];
  const sizeOf = (file: string): number => Object.keys(modules.get(file) ?? {}).length;
  for (const [file, exports] of modules) {
    const library = libraryOf(file) ?? "";
    const owned = libraries.get(library) ?? classes;
    for (const [exportName, value] of Object.entries(exports)) {
      if (isFileType(value)) {
        parsers.add(file);
        // Two modules may give their file types the same name.
        if (owned === classes) fileTypes.add(value);
        else owned[`${file} ${exportName}`] = value;
      }
      if (!isHostClass(value)) continue;
      const name = exportName === "default" ? value.name : exportName;
      const key = owned === classes ? name : `${library}/${name}`;
      const first = sources.get(key);
      if (first && owned[name] !== value) {
        const message = `${first.file} exports a class named ${name} too, and files mean that one. Rename one of the two.`;
        problems.push({ file, message });
        continue;
      }
      owned[name] = value;
      // A build should not reach a library's class through an index, which would bring all the others.
      if (!first || (owned !== classes && sizeOf(file) < sizeOf(first.file)))
        sources.set(key, { file, exportName });
    }
  }
  return {
    exports: {
      classes,
      fileTypes: [...fileTypes],
      libraries: Object.fromEntries(libraries),
      missingLibraries,
      ownName,
      builtExtensions,
    },
    sources,
    parsers,
    problems,
  };
}
