import { className } from "../properties/class-names.ts";
import { describeValue, type Class } from "../properties/property.ts";
import type { Resource } from "../resources/resource.ts";
import { FileError } from "./diagnostic.ts";
import { fileTypeOf, hasEnding } from "./paths.ts";
import { projectPath } from "./stores/store.ts";

// What `load` refuses, in the same words whether files are documents or were compiled by a build.

/** `extensions` are those of the project's own file types. */
export function pathToLoad(given: string, extensions: readonly string[] = []): string {
  if (typeof given !== "string")
    throw new TypeError(`load needs a path, such as "main.scene.yaml", not ${describeValue(given)}.`);
  const path = projectPath(given);
  if (fileTypeOf(path) || hasEnding(path, extensions)) return path;
  throw new FileError(
    path,
    `This is not a file that a project loads. Give a .scene.yaml, a .res.yaml, a .registry.yaml, ${extensions.map((each) => `a ${each}, `).join("")}an image or a font.`,
  );
}

const MISSING = "The file does not exist. Check its path, which counts from the project folder.";

export function missingFile(path: string): FileError {
  return new FileError(path, MISSING);
}

export function isMissingFile(error: unknown): boolean {
  return error instanceof FileError && error.diagnostic.message === MISSING;
}

/** `written` is the class that the file names, which may be unknown. */
export function checkLoaded(
  path: string,
  resource: Resource,
  type: Class | undefined,
  written?: unknown,
): void {
  if (!type || resource instanceof type) return;
  const held = String(written ?? className((resource as Resource).constructor as Class));
  throw new FileError(
    path,
    `The file holds a ${held}, but a ${className(type)} was asked for. Check the path and the project's classes.`,
  );
}
