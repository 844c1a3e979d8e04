import { refuseArgument } from "../reactive/arguments.ts";
import { InvalidValue } from "../properties/property.ts";

export type FileKind = "scene" | "resource" | "registry" | "image" | "font" | "bytes";

/** The project's settings, if it has any. */
export const SETTINGS_PATH = "project.res.yaml";

/** What the path of a library's file begins with, as in `ui-kit:art/knob.png`. A URL or a drive is no library. */
export const LIBRARY_PREFIX = /^(?!(?:[a-z]|file|data|blob|https?):)@?[a-z\d][\w.-]*(?:\/\w[\w.-]*)*:(?!\/)/;

export function fileTypeOf(path: string): FileKind | undefined {
  if (/\.scene\.ya?ml$/i.test(path)) return "scene";
  if (/\.res\.ya?ml$/i.test(path)) return "resource";
  if (/\.registry\.ya?ml$/i.test(path)) return "registry";
  if (/\.(?:ttf|otf|woff2?)$/i.test(path)) return "font";
  if (/#.*\.bytes$/.test(path)) return "bytes";
  return /\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(path) ? "image" : undefined;
}

/** Whether files of a type are used as they are, rather than read as a document. */
export function isAsset(type: FileKind | undefined): type is "image" | "font" | "bytes" {
  return type === "image" || type === "font" || type === "bytes";
}

/** Whether a path has one of some extensions, in any case. */
export function hasEnding(path: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(extension.toLowerCase()));
}

/** The one spelling of a path inside the project folder or a library. Throws `InvalidValue` for one that leads outside it. */
export function normalizePath(path: string): string {
  if (typeof path !== "string") refuseArgument("A file", "its path", path, "a string");
  // Godot calls the project folder res://.
  const text = path
    .trim()
    .replaceAll("\\", "/")
    .replace(/^res:\/\//, "");
  if (/\p{Cc}/u.test(text)) {
    throw new InvalidValue(
      "the path has a control character. Inside double quotes a backslash starts an escape, so write / between folders.",
    );
  }
  const outside =
    "the path leads outside the project folder. Give one inside it, counted from there, with no / or scheme in front.";
  const library = LIBRARY_PREFIX.exec(text)?.[0] ?? "";
  if (!library && /^(?:\/|[a-z][a-z\d+.-]*:)/i.test(text)) throw new InvalidValue(outside);
  const steps: string[] = [];
  for (const step of text.slice(library.length).split("/")) {
    if (step === ".." && steps.pop() === undefined) throw new InvalidValue(outside);
    if (step !== ".." && step !== "." && step !== "") steps.push(step);
  }
  if (steps.length === 0) throw new InvalidValue("the path is empty. Give the path of a file.");
  return library + steps.join("/");
}

/** The 2 of an image such as `hero@2x.png`, by Pixi's rule. Otherwise 1. */
export function resolutionInName(path: string): number {
  return (fileTypeOf(path) === "image" && Number(/@([\d.]+)x[^:]*$/.exec(path)?.[1])) || 1;
}
