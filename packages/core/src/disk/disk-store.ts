import { checkArgument } from "../reactive/arguments.ts";
import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { access, lstat, mkdir, open, readFile, realpath, rename, rm, rmdir, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { FileError } from "../project/diagnostic.ts";
import { projectPath, refuseIfTooLarge, type Store } from "../project/stores/store.ts";
import {
  isSurelyLibrary,
  libraryOf,
  pathInLibrary,
  whyLibraryIsReadOnly,
} from "../project/libraries/library-paths.ts";
import { findLibraries, type Libraries } from "./find-libraries.ts";
import { SETTINGS_PATH } from "../project/paths.ts";
import { listFolder, unlessMissing } from "./list-folder.ts";

/**
 * Files in a folder. It never leaves the folder, not through a link either, and replaces a file in one step.
 * It also reads the files of the libraries that the project settings name.
 */
export class DiskStore implements Store {
  readonly #folder: string;
  #libraries: Promise<Libraries> | undefined;

  constructor(folder: string) {
    checkArgument("new DiskStore", "folder", folder, "a string");
    this.#folder = resolve(folder);
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const library = await this.#libraryOf(path);
    const file = await (library
      ? this.#locate(pathInLibrary(projectPath(path)), library.folder)
      : this.#locate(path));
    const stats = await stat(file).catch(unlessMissing);
    if (!stats?.isFile()) return undefined;
    refuseIfTooLarge(path, stats.size);
    return readFile(file).catch(unlessMissing);
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    await this.#refuseIfInLibrary(path);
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
    await this.#refuseIfInLibrary(path);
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

  /**
   * The project's files, and then its libraries'.
   * Leaves out `node_modules`, `dist`, names that start with a dot, and what is behind a link to a folder.
   */
  async list(): Promise<string[]> {
    const { installed } = await (this.#libraries = findLibraries(this.#folder));
    const own = await realpath(this.#folder).catch(() => this.#folder);
    // A linked library may lie inside the project, or the project inside it.
    const tops = [own, ...installed.flatMap(({ root, folder }) => [root, folder])];
    const inLibraries = installed.map(async ({ name, folder }) =>
      (await listFolder(folder, tops))
        .filter((path) => path !== SETTINGS_PATH)
        .map((path) => `${name}:${path}`),
    );
    return (await Promise.all([listFolder(own, tops), ...inLibraries])).flat();
  }

  /** The library that a path leads into, if it is installed. A project that is a library goes by its name too. */
  async #libraryOf(path: string): Promise<{ name: string; folder: string } | undefined> {
    const name = libraryOf(projectPath(path));
    if (name === undefined) return undefined;
    const among = ({ installed, ownName }: Libraries): { name: string; folder: string } | undefined =>
      installed.find((each) => each.name === name) ??
      (name === ownName ? { name, folder: this.#folder } : undefined);
    // It may have been added since the last look.
    return (
      (this.#libraries && among(await this.#libraries)) ??
      among(await (this.#libraries = findLibraries(this.#folder)))
    );
  }

  async #refuseIfInLibrary(path: string): Promise<void> {
    const name = libraryOf(projectPath(path));
    if (name === undefined) return;
    if (isSurelyLibrary(name) || (await this.#libraryOf(path)))
      throw new FileError(path, whyLibraryIsReadOnly(name));
  }

  /** Where a path really leads, through any links. The last steps need not exist yet. */
  async #locate(path: string, top = this.#folder): Promise<string> {
    const folder = await realpath(top);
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
