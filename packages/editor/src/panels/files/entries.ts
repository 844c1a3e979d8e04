import { pathInLibrary } from "#core/inner/index.js";
import type { Workspace } from "../../model/workspace.ts";

/** A row of the Files panel. A folder's path ends with "/". That of a library ends with ":", and the project's is empty. */
export interface Entry {
  readonly path: string;
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLibrary?: boolean;
}

function parentOf(workspace: Workspace, folder: string): string {
  const library = workspace.libraryOf(folder);
  if (library === undefined) return folder.replace(/[^/]+\/$/, "");
  return folder === `${library}:` ? "" : `${library}:${pathInLibrary(folder).replace(/[^/]+\/$/, "")}`;
}

/** What a folder holds or, with a query, the files anywhere that match it. The libraries follow the project's files. */
export function entriesIn(workspace: Workspace, folder: string, query: string): Entry[] {
  const paths = workspace.paths.value;
  if (query !== "")
    return paths
      .filter((path) => path.toLowerCase().includes(query.toLowerCase()))
      .map((path) => ({ path, name: path, isFolder: false }));
  const library = workspace.libraryOf(folder);
  const names = new Set(
    paths
      .filter((path) => path.startsWith(folder) && workspace.libraryOf(path) === library)
      .map((path) => path.slice(folder.length).replace(/\/.*/, "/")),
  );
  const entries = [...names]
    .map((name) => ({ path: folder + name, name: name.replace("/", ""), isFolder: name.endsWith("/") }))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder));
  if (folder !== "") return [{ path: parentOf(workspace, folder), name: "..", isFolder: true }, ...entries];
  const libraries = new Set(paths.flatMap((path) => workspace.libraryOf(path) ?? []));
  return [
    ...entries,
    ...[...libraries].map((name) => ({ path: `${name}:`, name, isFolder: true, isLibrary: true })),
  ];
}
