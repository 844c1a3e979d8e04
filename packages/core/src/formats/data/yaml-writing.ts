import { TAG_OPTIONS } from "./tags.ts";
import { refuseArgument, checkArgument } from "../../reactive/arguments.ts";
import { FileError } from "../../project/diagnostic.ts";
import { BareProject, CATALOG } from "../../project/project.ts";
import { projectPath, type Store } from "../../project/stores/store.ts";
import { untracked } from "../../reactive/context.ts";
import { decodeText, encodeText } from "../text/encoding.ts";
import { presentAll, WrittenForm, type StringifyYamlOptions } from "./written-form.ts";
import { editDocument } from "./yaml-editing.ts";

/** For `editYaml` and `saveYaml`. */
export interface EditYamlOptions extends StringifyYamlOptions {
  /** Which document to change, from 0. The others stay as they are. */
  readonly document?: number;
  /** The name that errors give. */
  readonly file?: string;
}

/**
 * Writes a value as YAML. What was read with a tag is written with it again.
 *
 * @example
 * stringifyYaml({ tint: 0xff8800 }, { styles: { tint: { base: 16 } } });
 */
export function stringifyYaml(value: unknown, options: StringifyYamlOptions = {}): string {
  checkArgument("stringifyYaml", "options", options, TAG_OPTIONS);
  return stringifyYamlDocuments([value], options);
}

/** Writes several documents, with `---` between them. */
export function stringifyYamlDocuments(
  documents: readonly unknown[],
  options: StringifyYamlOptions = {},
): string {
  if (!Array.isArray(documents)) refuseArgument("stringifyYamlDocuments", "documents", documents, "an array");
  checkArgument("stringifyYamlDocuments", "options", options, TAG_OPTIONS);
  const form = new WrittenForm(options);
  return untracked(() => presentAll(documents.map((value, i) => form.of(value, documents, i))));
}

/** Changes a text as little as it takes to hold `value`. Comments, order, quoting and number bases stay. */
export function editYaml(text: string, value: unknown, options: EditYamlOptions = {}): string {
  checkArgument("editYaml", "text", text, "a string");
  checkArgument("editYaml", "options", options, TAG_OPTIONS);
  const written = untracked(() => new WrittenForm(options).of(value, undefined, 0));
  return editDocument(text, options.document ?? 0, written, options.file ?? "text");
}

/** Writes a value to a file of a store or of a project. A file that exists is edited, and keeps its encoding. */
export async function saveYaml(
  to: Store | BareProject,
  path: string,
  value: unknown,
  options: EditYamlOptions = {},
): Promise<void> {
  checkArgument("saveYaml", "to", to, {});
  checkArgument("saveYaml", "path", path, "a string");
  checkArgument("saveYaml", "options", options, TAG_OPTIONS);
  const store = to instanceof BareProject ? to[CATALOG].files.store : to;
  if (!store.write)
    throw new FileError(path, "The store is read-only. Use one that can write, such as a BrowserStore.");
  const { text, encoding } = decodeText((await store.read(projectPath(path))) ?? new Uint8Array(), path);
  await store.write(
    projectPath(path),
    encodeText(editYaml(text, value, { file: path, ...options }), encoding),
  );
}
