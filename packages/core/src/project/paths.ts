import { InvalidValue } from "../properties/property.ts";

export type FileType = "scene" | "resource" | "registry" | "image";

export function fileTypeOf(path: string): FileType | undefined {
  if (/\.scene\.ya?ml$/i.test(path)) return "scene";
  if (/\.res\.ya?ml$/i.test(path)) return "resource";
  if (/\.registry\.ya?ml$/i.test(path)) return "registry";
  return /\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(path) ? "image" : undefined;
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
    "the path leads outside the project folder. Move the file inside, and give its path from that folder.";
  if (text.startsWith("/") || /^[a-z][a-z\d+.-]*:/i.test(text)) throw new InvalidValue(outside);
  const steps: string[] = [];
  for (const step of text.split("/")) {
    if (step === ".." && steps.pop() === undefined) throw new InvalidValue(outside);
    if (step !== ".." && step !== "." && step !== "") steps.push(step);
  }
  if (steps.length === 0) throw new InvalidValue("the path is empty. Give the path of a file.");
  return steps.join("/");
}
