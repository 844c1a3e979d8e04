import { fileTypeOf, projectPath, type DataRecord, type ProjectFile } from "#core/inner/index.js";
import { withValue } from "./commands/writing.ts";
import { countReferences } from "./file-references.ts";
import { readAs, replace, writeIfUnchanged } from "./saving.ts";
import { EditError, refuseIfInLibrary } from "./transaction.ts";
import type { Workspace } from "./workspace.ts";

// Operations on whole files. They go to the store at once, and are no part of any history.

export async function writeNew(workspace: Workspace, path: string, bytes: Uint8Array): Promise<void> {
  refuseIfInLibrary(workspace, path);
  const isTaken =
    (await workspace.files.store.read(path)) !== undefined ||
    (await writeIfUnchanged(workspace, path, bytes, undefined));
  if (isTaken) throw new EditError(`${path} exists already. Choose another name.`);
}

/** The reading of a file that has just been given these bytes. */
export async function readWritten(
  workspace: Workspace,
  path: string,
  bytes: Uint8Array,
): Promise<ProjectFile> {
  return fileTypeOf(path) ? readAs(workspace, path, bytes) : workspace.files.read(path);
}

export function refuseOtherEnding(from: string, to: string): void {
  const endingOf = (path: string): string | undefined =>
    fileTypeOf(path) ?? /\.[^./]*$/.exec(path.toLowerCase())?.[0];
  if (endingOf(to) !== endingOf(from)) throw new EditError(`${to} must keep the ending of ${from}.`);
}

export function createFile(
  workspace: Workspace,
  given: string,
  content: DataRecord | Uint8Array,
): Promise<ProjectFile> {
  return workspace.inTurn(async () => {
    const path = projectPath(given);
    const bytes = content instanceof Uint8Array ? content : workspace.files.codec.create(content, path);
    await writeNew(workspace, path, bytes);
    const file = await readWritten(workspace, path, bytes);
    // If the path was known, something has been missing it.
    if (workspace.files.get(path)) await replace(workspace, file);
    else workspace.files.put(file);
    await workspace.refreshPaths([path]);
    return workspace.prepare(path);
  });
}

/** Every scene and resource of the project, as the editor has it. */
export async function allDocuments(workspace: Workspace): Promise<ProjectFile[]> {
  await workspace.refreshPaths();
  const paths = workspace.paths.value.filter((path) => workspace.isDocument(path));
  await workspace.files.fetch(paths);
  return paths.flatMap((path) => workspace.files.get(path) ?? []);
}

/** The files that refer to any of some paths, in their saved or their edited form. */
export async function usersOf(
  workspace: Workspace,
  used: string | readonly string[],
): Promise<ProjectFile[]> {
  const paths = new Set([used].flat());
  const forms = (file: ProjectFile): Set<DataRecord> =>
    new Set([file.data, workspace.documentAt(file.path)?.saved ?? file.data]);
  // What cannot be parsed can only be searched.
  function mentions({ bytes }: ProjectFile): boolean {
    const text = new TextDecoder().decode(bytes);
    return [...paths].some((path) => text.includes(path));
  }
  const hasRead = ({ parsed }: ProjectFile): boolean =>
    [...(parsed?.sources.keys() ?? [])].some((path) => paths.has(path));
  return (await allDocuments(workspace)).filter(
    (file) =>
      hasRead(file) ||
      (file.error ? mentions(file) : [...forms(file)].some((data) => countReferences(data, paths) > 0)),
  );
}

/** Copies a file as the editor has it. The copy of a resource gets no `uid`, since a registry knows its entries by that. */
export async function duplicateFile(workspace: Workspace, from: string, to: string): Promise<ProjectFile> {
  refuseOtherEnding(from, to);
  const file = await workspace.prepare(from);
  const bytes =
    file.source && !file.error && !file.parsed
      ? file.source.write(withValue(file.data, ["uid"], undefined) as DataRecord)
      : await workspace.files.store.read(from);
  if (!bytes) throw new EditError(`${from} no longer exists.`);
  return createFile(workspace, to, bytes);
}

export function deleteFile(workspace: Workspace, path: string): Promise<void> {
  return workspace.inTurn(async () => {
    const { store } = workspace.files;
    refuseIfInLibrary(workspace, path);
    if (!store.remove) throw new EditError("The project's store cannot delete files.");
    await store.remove(path);
    const document = workspace.documentAt(path);
    if (document) workspace.drop(document);
    await replace(workspace, readAs(workspace, path, undefined));
    await workspace.refreshPaths();
  });
}
