import { InvalidValue } from "../properties/property.ts";

export type FileType = "scene" | "resource" | "registry" | "image" | "font";

/** The project's settings, if it has any. */
export const SETTINGS_PATH = "project.res.yaml";

export function fileTypeOf(path: string): FileType | undefined {
  if (/\.scene\.ya?ml$/i.test(path)) return "scene";
  if (/\.res\.ya?ml$/i.test(path)) return "resource";
  if (/\.registry\.ya?ml$/i.test(path)) return "registry";
  if (/\.(?:ttf|otf|woff2?)$/i.test(path)) return "font";
  return /\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(path) ? "image" : undefined;
}

/** Whether files of a type are used as they are, rather than read as a document. */
export function isAsset(type: FileType | undefined): type is "image" | "font" {
  return type === "image" || type === "font";
}

/** Whether a path is that of a scene, a resource or a registry. */
export function isDocumentPath(path: string): boolean {
  const type = fileTypeOf(path);
  return type !== undefined && !isAsset(type);
}

/** The one spelling of a path inside the project folder. Throws `InvalidValue` for one that leads outside it. */
export function normalizePath(path: string): string {
  const text = path.trim().replaceAll("\\", "/");
  if (/\p{Cc}/u.test(text)) {
    throw new InvalidValue(
      "the path has a control character. Inside double quotes a backslash starts an escape, so write / between folders.",
    );
  }
  const outside =
    "the path leads outside the project folder. Give one inside it, counted from there, with no / or scheme in front.";
  if (text.startsWith("/") || /^[a-z][a-z\d+.-]*:/i.test(text)) throw new InvalidValue(outside);
  const steps: string[] = [];
  for (const step of text.split("/")) {
    if (step === ".." && steps.pop() === undefined) throw new InvalidValue(outside);
    if (step !== ".." && step !== "." && step !== "") steps.push(step);
  }
  if (steps.length === 0) throw new InvalidValue("the path is empty. Give the path of a file.");
  return steps.join("/");
}

/** The 2 of an image such as `hero@2x.png`, by Pixi's rule. Otherwise 1. */
export function resolutionInName(path: string): number {
  return (fileTypeOf(path) === "image" && Number(/@([\d.]+)x[^:]*$/.exec(path)?.[1])) || 1;
}
