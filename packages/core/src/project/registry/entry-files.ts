import { textOf } from "../fields.ts";
import type { Catalog } from "../catalog.ts";
import { fileTypeOf } from "../paths.ts";
import type { ProjectFile } from "../project-file.ts";
import type { RegistryEntry } from "./registry-document.ts";

/** Fetches an entry's file: the one at its path or, if that has moved and the store can list files, the one with its uid. */
export async function locate(
  { files }: Catalog,
  { path, uid }: RegistryEntry,
  signal: AbortSignal | undefined,
): Promise<ProjectFile | undefined> {
  await files.fetch(path === undefined ? [] : [path], signal);
  const file = files.get(path ?? "");
  const hasUid = (each: ProjectFile | undefined): boolean => textOf(each?.data.uid) === uid;
  if (uid === undefined || hasUid(file) || (file && !file.isMissing && file.data.uid === undefined))
    return file;
  const paths = ((await files.store.list?.()) ?? []).filter((each) => fileTypeOf(each) === "resource");
  await files.fetch(paths, signal);
  return paths.map((each) => files.get(each)).find(hasUid) ?? file;
}

/** Tells, without reading anything, whether a bake or a load has found an entry's file gone. What was read counts most. */
export function goneTest({ files }: Catalog): (entry: RegistryEntry) => boolean {
  let uids: Set<string | undefined> | undefined;
  return ({ path, uid, isMissing }) => {
    if (path !== undefined && !(files.get(path)?.isMissing ?? isMissing)) return false;
    uids ??= new Set([...files.all].map(({ data }) => textOf(data.uid)));
    return uid === undefined || !uids.has(uid);
  };
}
