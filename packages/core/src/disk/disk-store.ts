import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import {
  access,
  lstat,
  mkdir,
  open,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  rmdir,
  stat,
} from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { FileError } from "../project/diagnostic.ts";
import { projectPath, refuseIfTooLarge, type Store } from "../project/stores/store.ts";

/** Not part of any project, at any depth. So are names that start with a dot. */
const SKIPPED_FOLDERS = new Set(["node_modules", "dist"]);

function unlessMissing(error: unknown): undefined {
  const { code } = error as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG") return undefined;
  throw error;
}

/** Files in a folder. It never leaves the folder, not through a link either, and replaces a file in one step. */
export class DiskStore implements Store {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = resolve(folder);
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const file = await this.#locate(path);
    const stats = await stat(file).catch(unlessMissing);
    if (!stats?.isFile()) return undefined;
    refuseIfTooLarge(path, stats.size);
    return readFile(file).catch(unlessMissing);
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    const file = await this.#locate(path);
    const existing = await stat(file).catch(unlessMissing);
    if (existing) {
      // Renaming over a file would get around its being read-only.
      const isWritable =
        (existing.mode & 0o222) !== 0 &&
        (await access(file, constants.W_OK).then(
          () => true,
          () => false,
        ));
      if (!isWritable) throw new FileError(path, "The file is read-only. Make it writable, and save again.");
    }
    await mkdir(dirname(file), { recursive: true });
    const temporary = join(dirname(file), `.${randomUUID()}.tmp`);
    try {
      const handle = await open(temporary, "wx");
      try {
        await handle.writeFile(bytes);
        if (existing) await handle.chmod(existing.mode);
        await handle.sync();
      } finally {
        await handle.close();
      }
      await rename(temporary, file);
    } finally {
      await rm(temporary, { force: true });
    }
  }

  async remove(path: string): Promise<void> {
    // Only the folder is resolved, so that removing a link leaves what it points to.
    const name = projectPath(path);
    const folder = dirname(name) === "." ? this.#folder : await this.#locate(dirname(name));
    await rm(join(folder, basename(name)), { force: true });
    // A store has no empty folders. `rmdir` refuses one that still holds anything, or is a link.
    try {
      for (let at = dirname(name); at !== "."; at = dirname(at)) await rmdir(join(this.#folder, at));
    } catch {
      // It stays.
    }
  }

  /** Leaves out `node_modules`, `dist`, names that start with a dot, and what is behind a link to a folder. */
  async list(): Promise<string[]> {
    const files: string[] = [];
    const folders = [""];
    for (const folder of folders) {
      for (const entry of (await readdir(join(this.#folder, folder), { withFileTypes: true }).catch(
        unlessMissing,
      )) ?? []) {
        if (entry.name.startsWith(".") || SKIPPED_FOLDERS.has(entry.name)) continue;
        if (entry.isDirectory()) folders.push(`${folder}${entry.name}/`);
        else files.push(folder + entry.name);
      }
    }
    return files.sort();
  }

  /** Where a path really leads, through any links. The last steps need not exist yet. */
  async #locate(path: string): Promise<string> {
    const folder = await realpath(this.#folder);
    const missing: string[] = [];
    let existing = join(folder, projectPath(path));
    while (!(await lstat(existing).catch(unlessMissing))) {
      missing.unshift(basename(existing));
      existing = dirname(existing);
    }
    const real = await realpath(existing).catch(() => undefined);
    const inside = real === undefined ? ".." : relative(folder, real);
    if (real === undefined || inside.split(sep)[0] === ".." || isAbsolute(inside)) {
      throw new FileError(
        path,
        "The path follows a link that is broken, or leads outside the project folder. Put the file itself in the project.",
      );
    }
    return join(real, ...missing);
  }
}
