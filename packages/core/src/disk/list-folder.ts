import { readdir } from "node:fs/promises";
import { join } from "node:path";

/** Not part of any project, at any depth. So are names that start with a dot. */
const SKIPPED_FOLDERS = new Set(["node_modules", "dist"]);

export function unlessMissing(error: unknown): undefined {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG") return undefined;
  throw error;
}

/** Whether a file or a folder of this name is left out of a project. */
export function isSkipped(name: string): boolean {
  return name.startsWith(".") || SKIPPED_FOLDERS.has(name);
}

/** The paths of the files in a folder, sorted. `others` are folders that it leaves out if they lie inside. */
export async function listFolder(top: string, others: readonly string[] = []): Promise<string[]> {
  const files: string[] = [];
  const folders = [""];
  for (const folder of folders) {
    const entries = await readdir(join(top, folder), { withFileTypes: true }).catch(unlessMissing);
    for (const entry of entries ?? []) {
      if (isSkipped(entry.name)) continue;
      if (!entry.isDirectory()) files.push(folder + entry.name);
      else if (!others.includes(join(top, folder, entry.name))) folders.push(`${folder}${entry.name}/`);
    }
  }
  return files.sort();
}
