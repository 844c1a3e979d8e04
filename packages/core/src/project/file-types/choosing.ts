import { FileError } from "../diagnostic.ts";
import type { Scope } from "../libraries/library-settings.ts";
import { hasEnding } from "../paths.ts";
import type { FileContent, FileType } from "./file-type.ts";
import { MAX_FILE_BYTES } from "../limits.ts";
import { sizeText } from "./file-content.ts";

/** A file type, and whose it is: a library's name, `PROJECT` or `BUILT_IN`. */
export interface OwnedFileType {
  readonly type: FileType;
  readonly owner: string;
}

export const PROJECT = ".";
export const BUILT_IN = "toolmode";

/** Lower wins. A library's files are read as they were in its own project, so by its own types and its libraries'. */
function rankOf(owner: string, scope: Scope | undefined): number | undefined {
  if (owner === (scope?.library ?? PROJECT)) return 0;
  if (owner === BUILT_IN) return 2;
  return !scope || scope.visible.includes(owner) ? 1 : undefined;
}

interface Candidate extends OwnedFileType {
  readonly order: number;
}

/** The types for a path's extension, best first: by owner, then the longer extension, then one that looks inside. */
export function candidatesFor(
  types: readonly OwnedFileType[],
  path: string,
  scope: Scope | undefined,
): Candidate[] {
  return types
    .flatMap(({ type, owner }): Candidate[] => {
      const rank = rankOf(owner, scope);
      const lengths = type.extensions.filter((each) => hasEnding(path, [each])).map(({ length }) => length);
      if (rank === undefined || lengths.length === 0) return [];
      return [{ type, owner, order: rank * 10_000 - 2 * Math.max(...lengths) - (type.matches ? 1 : 0) }];
    })
    .sort((a, b) => a.order - b.order);
}

function limitOf({ maxBytes = MAX_FILE_BYTES }: FileType): number {
  return maxBytes;
}

/** None of a type's code sees a file that is too large for it. */
function accepts({ type }: Candidate, file: FileContent): boolean {
  if (type.matches && file.bytes.length > limitOf(type)) return false;
  try {
    return !type.matches || type.matches(file);
  } catch {
    // Such as `JSON.parse` of a file that is something else.
    return false;
  }
}

/** The type that reads a file, if any takes it. Throws a `FileError` if two have the same right to it. */
export function chooseType(candidates: readonly Candidate[], file: FileContent): FileType | undefined {
  const best = candidates.find((candidate) => accepts(candidate, file));
  const rival = candidates.find(
    (other) => other.order === best?.order && other.type !== best.type && accepts(other, file),
  );
  if (!best || !rival) return best?.type;
  const describe = ({ type, owner }: Candidate): string =>
    `"${type.name}" of ${owner === PROJECT ? "the project" : owner}`;
  const fix =
    best.owner === rival.owner
      ? "Remove one, or tell their files apart with `matches`."
      : "Choose one by exporting it again from a module in components/.";
  throw new FileError(
    file.path,
    `Two file types read this file: ${describe(best)} and ${describe(rival)}. ${fix}`,
  );
}

/** Like `chooseType`, but throws a `FileError` unless there is a type and the file is within its limit. */
export function requireType(candidates: readonly Candidate[], file: FileContent): FileType {
  const chosen = chooseType(candidates, file);
  const size = file.bytes.length;
  const exceeded = (chosen ? [chosen] : candidates.map(({ type }) => type)).find(
    (type) => size > limitOf(type),
  );
  if (exceeded)
    throw new FileError(
      file.path,
      `The file is too large: ${sizeText(size)}, over the limit of ${sizeText(limitOf(exceeded))} for the type "${exceeded.name}". Split it up.`,
    );
  if (chosen) return chosen;
  const names = candidates.map(({ type }) => `"${type.name}"`).join(" or ");
  const cause = names ? `Its content is not that of the type ${names}.` : "No file type has its extension.";
  throw new FileError(file.path, `This is not a file that a project loads. ${cause}`);
}
