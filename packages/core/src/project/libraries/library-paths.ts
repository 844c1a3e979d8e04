import { LIBRARY_PREFIX } from "../paths.ts";

/**
 * The library that a path such as `ui-kit:art/knob.png` names. A project's own file may have a colon in its name
 * too, so this counts only if the project has that library, or lacks the file.
 */
export function libraryOf(path: string): string | undefined {
  return LIBRARY_PREFIX.exec(path)?.[0].slice(0, -1);
}

/** Whether a name before a colon can only be a library's. With others, such as `levels/a:b.png`, it may be a file's. */
export function isSurelyLibrary(name: string): boolean {
  return /^(?:[a-z][a-z\d.-]*$|@.*\/)/.test(name);
}

/** A path without the name of its library. */
export function pathInLibrary(path: string): string {
  return path.replace(LIBRARY_PREFIX, "");
}

/** The package to install for a library: `@acme/kit` for `@acme/kit/forms`. */
export function packageOf(library: string): string {
  return library.split("/", library.startsWith("@") ? 2 : 1).join("/");
}

export function howToInstall(library: string, isNamed: boolean): string {
  // No command is given, since a registry may have someone else's package of that name.
  const install = `Install the package ${packageOf(library)}`;
  return isNamed
    ? `The library ${library} is not installed. ${install}, from the registry, tarball or folder that has it.`
    : `The project has no library ${library}. ${install}, and add ${library} to the libraries in the project settings.`;
}

export function whyLibraryIsReadOnly(library: string): string {
  return `The file belongs to the library ${library}, so it is read-only. To change it, inherit from it or duplicate it into the project.`;
}
