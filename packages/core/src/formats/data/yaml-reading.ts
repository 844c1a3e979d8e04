import { refuseArgument, checkArgument } from "../../reactive/arguments.ts";
import { Dependencies } from "../../project/dependencies.ts";
import { FileError } from "../../project/diagnostic.ts";
import { oddSpaceBehind, suspectSpaces } from "../../project/odd-spaces.ts";
import { BareProject, CATALOG } from "../../project/project.ts";
import { projectPath, refuseIfTooLarge, type Store } from "../../project/stores/store.ts";
import { describeValue } from "../../properties/property.ts";
import { detached } from "../../reactive/context.ts";
import { flush } from "../../reactive/queue.ts";
import { checkDocument } from "../schema/documents.ts";
import type { SchemaSource } from "../schema/schemas.ts";
import { decodeText } from "../text/encoding.ts";
import { normalizeLineEnds } from "../text/line-ends.ts";
import { findOddSpaces, readPasted } from "../yaml/pasted-text.ts";
import { DataError, ProblemList, type DataProblem } from "./data-error.ts";
import { Includes, isIncludable } from "./includes.ts";
import type { Holder } from "./plain.ts";
import { readPlainYaml, type PlainYaml } from "./plain-reader.ts";
import { allowedPath, isLoadable, TagReader, type TagReadingOptions } from "./tag-reader.ts";
import { TAG_OPTIONS, RESOURCE_TAG, tagsIn } from "./tags.ts";

/** For `parseYaml`, `parseYamlOrThrow` and `loadYaml`. */
export interface ParseYamlOptions extends TagReadingOptions {
  /** The name that errors give. */
  readonly file?: string;
  /** What each document must match. Without it, a document's own `$schema` key names a registered one. */
  readonly schema?: SchemaSource;
}

/** What a YAML text gave. */
export interface YamlResult {
  /** None after a syntax error. One that fails its schema stays plain data: none of its tags is acted on. */
  readonly documents: unknown[];
  /** Empty if all is well. */
  readonly errors: readonly DataProblem[];
  /** Tags that are not known, and look-alike spaces that were read as text. */
  readonly warnings: readonly DataProblem[];
}

/** The text of a string or of a file's bytes, with LF after each line. Notes why, if there is none. */
export function problemListFor(source: string | Uint8Array, file: string): ProblemList {
  if (typeof source !== "string" && !ArrayBuffer.isView(source))
    throw new TypeError(`Expected text or bytes to read, not ${describeValue(source)}.`);
  try {
    refuseIfTooLarge(file, source.length);
    return new ProblemList(
      normalizeLineEnds(
        typeof source === "string" ? source.replace(/^\uFEFF/, "") : decodeText(source, file).text,
      ),
      file,
    );
  } catch (error) {
    return failedWith(error, new ProblemList("", file));
  }
}

/** Like `problemListFor`, for a file of a store or of a project. */
export async function problemListAt(
  from: Store | BareProject,
  path: string,
  name = path,
): Promise<ProblemList> {
  if (!(from instanceof BareProject) && typeof from?.read !== "function")
    refuseArgument("Loading a file", "the first argument", from, "a project or a store");
  try {
    const bytes = await (from instanceof BareProject ? from[CATALOG].files.store : from).read(
      projectPath(path),
    );
    if (!bytes) throw new FileError(path, "The file does not exist. Check its path.");
    return problemListFor(bytes, name);
  } catch (error) {
    return failedWith(error, new ProblemList("", name));
  }
}

function failedWith(error: unknown, problems: ProblemList): ProblemList {
  if (!(error instanceof FileError)) throw error;
  problems.addAt(error.diagnostic);
  return problems;
}

function readPlain(problems: ProblemList): PlainYaml {
  try {
    return readPasted(problems, readPlainYaml);
  } catch (error) {
    failedWith(error, problems);
    return { documents: [], spots: new Map() };
  }
}

/** Valid YAML can still be misread: with a no-break space after its colon, a key and its value are one text. */
function noteOddSpaces(problems: ProblemList): void {
  const { errors, warnings } = problems;
  const spaces = findOddSpaces(problems.text);
  const suspects = suspectSpaces(
    spaces,
    errors.map(({ line }) => line),
  );
  for (const space of suspects) warnings.push(problems.atPosition(space));
  // Many callers show only the errors.
  errors.forEach((error, i) => {
    const space =
      oddSpaceBehind(spaces, error.line, error.message) ?? suspects.find(({ line }) => line >= error.line);
    if (space) errors[i] = { ...error, message: `${error.message} See line ${space.line}: ${space.message}` };
  });
}

function readTags(
  plain: PlainYaml,
  options: ParseYamlOptions,
  problems: ProblemList,
  includes: Includes | undefined,
): void {
  const { documents } = plain;
  // The outer file's schema sees only the path of an included file.
  const include =
    includes &&
    ((path: string): unknown =>
      includes.valueOf(path, (inner, innerProblems) =>
        readTags(inner, { ...options, schema: undefined }, innerProblems, includes),
      ));
  const reader = new TagReader(plain, options, problems, include);
  // A file with nothing in it must not slip past a schema.
  if (documents.length === 0 && options.schema !== undefined && problems.errors.length === 0)
    documents.push(null);
  documents.forEach(
    (_, i) =>
      checkDocument(plain, i, options.schema, problems) && reader.readAt(documents as unknown as Holder, i),
  );
  if (documents.length > 0 && plain.spots.size > 0) noteOddSpaces(problems);
  problems.errors.sort((a, b) => a.line - b.line || a.column - b.column);
}

function finish(
  plain: PlainYaml,
  options: ParseYamlOptions,
  problems: ProblemList,
  includes?: Includes,
): YamlResult {
  detached(() => readTags(plain, options, problems, includes));
  const included = [...(includes?.files.values() ?? [])].filter((file) => file.plain);
  const lists = [problems, ...included.map((file) => file.problems)];
  return {
    documents: plain.documents,
    errors: lists.flatMap(({ errors }) => errors),
    warnings: lists.flatMap(({ warnings }) => warnings),
  };
}

/**
 * Reads YAML 1.2, as text or as a file's bytes. Bad input gives errors, never an exception.
 *
 * @example
 * const { documents, errors } = parseYaml("spawn: !Vec2 [4, 8]");
 */
export function parseYaml(source: string | Uint8Array, options: ParseYamlOptions = {}): YamlResult {
  checkArgument("parseYaml", "options", options, TAG_OPTIONS);
  const problems = problemListFor(source, options.file ?? "text");
  return finish(readPlain(problems), options, problems);
}

/** The value of a text with one document. Throws a `DataError` if there is any error. */
export function parseYamlOrThrow<Value = unknown>(
  source: string | Uint8Array,
  options: ParseYamlOptions = {},
): Value {
  checkArgument("parseYamlOrThrow", "options", options, TAG_OPTIONS);
  const problems = problemListFor(source, options.file ?? "text");
  const plain = readPlain(problems);
  const second = plain.spots.get(plain.documents)?.get(1);
  if (second)
    problems.add(second.offset, "syntax", "A second document begins here. Read several with parseYaml.");
  const { documents, errors } = finish(plain, options, problems);
  if (errors.length > 0) throw new DataError(errors);
  return (documents[0] ?? null) as Value;
}

/** The syntax errors of a text. It makes no object, and looks at no tag or schema. */
export function checkYaml(
  source: string | Uint8Array,
  options: { readonly file?: string } = {},
): readonly DataProblem[] {
  checkArgument("checkYaml", "options", options, {});
  const { file = "text" } = options;
  const problems = problemListFor(source, file);
  readPlain(problems);
  return problems.errors;
}

/** The paths that the `!Resource` tags of a text name, and that the policy allows. */
function referencesIn(plain: PlainYaml, options: ParseYamlOptions): string[] {
  if (tagsIn(options).some(({ tag }) => tag === RESOURCE_TAG)) return [];
  return [...plain.spots.values()].flatMap((spots) =>
    [...spots.values()].flatMap(({ tag, text = "" }) => {
      try {
        return tag === RESOURCE_TAG ? [allowedPath(options.policy ?? {}, text)] : [];
      } catch {
        // Reported where the tag is read.
        return [];
      }
    }),
  );
}

/**
 * Reads a file of a store or of a project. It includes the other YAML files that `!Resource` names and the policy allows.
 * With a project, it loads scenes, resources and assets in the same way.
 */
export async function loadYaml(
  from: Store | BareProject,
  path: string,
  options: ParseYamlOptions = {},
): Promise<YamlResult> {
  checkArgument("loadYaml", "options", options, TAG_OPTIONS);
  const project = from instanceof BareProject ? from : options.project;
  const catalog = project?.[CATALOG];
  const problems = await problemListAt(from, path, options.file);
  const plain = readPlain(problems);
  const includes = new Includes(problems.errors.length > 0 ? path : projectPath(path));
  // A set's loop also visits what is added during it.
  const named = new Set(referencesIn(plain, options));
  for (const each of named) {
    if (!isIncludable(each) || !includes.wants(each)) continue;
    const inner = await problemListAt(from, each);
    const file = { problems: inner, plain: inner.errors.length > 0 ? undefined : readPlain(inner) };
    includes.files.set(each, file);
    for (const further of file.plain ? referencesIn(file.plain, options) : []) named.add(further);
  }
  if (catalog) {
    const paths = [...named].filter((each) => !isIncludable(each) && isLoadable(catalog, each));
    await catalog.files.fetch(paths);
    await Promise.all(
      paths
        .map((each) => catalog.files.get(each))
        .map(async (file) => file && new Dependencies(catalog, file).fetch()),
    );
  }
  const result = finish(plain, { ...options, project }, problems, includes);
  flush();
  return result;
}
