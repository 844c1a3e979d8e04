import { fileTypeOf } from "../../project/paths.ts";
import type { ProblemList } from "./data-error.ts";
import type { PlainYaml } from "./plain-reader.ts";

const MAX_FILES = 1000;
const MAX_NESTING = 16;
const MAX_REPEATED_VALUES = 1_000_000;

/** A file of YAML that has been read, but whose tags have not. */
export interface Unread {
  readonly problems: ProblemList;
  /** Undefined if the file could not be had. */
  readonly plain: PlainYaml | undefined;
}

interface Included {
  readonly value: unknown;
  /** How many values it has, with those of the files that it includes. */
  readonly size: number;
}

/** Whether `!Resource` includes a file's data, rather than loads it as a scene, a resource or an asset. */
export function isIncludable(path: string): boolean {
  return !fileTypeOf(path) && /\.ya?ml$/i.test(path);
}

/** The files that one load includes. Each is read once, so two tags with one path give the same value. */
export class Includes {
  readonly files = new Map<string, Unread>();
  readonly #included = new Map<string, Included>();
  /** The files that are being read, outermost first. */
  readonly #open: { readonly path: string; size: number }[];
  #repeated = 0;

  constructor(topPath: string) {
    this.#open = [{ path: topPath, size: 0 }];
  }

  /** Whether a file is yet to be fetched, and may be. */
  wants(path: string): boolean {
    return !this.files.has(path) && path !== this.#open[0]?.path && this.files.size < MAX_FILES;
  }

  /** The value of a file. `readTags` acts on the tags of its one document. Throws an error that says why there is none. */
  valueOf(path: string, readTags: (plain: PlainYaml, problems: ProblemList) => void): unknown {
    const paths = this.#open.map((each) => each.path);
    if (paths.includes(path))
      throw new Error(
        `"${path}" would include itself: ${[...paths.slice(paths.indexOf(path)), path].join(" → ")}. Remove one of these tags.`,
      );
    const known = this.#included.get(path);
    if (known && (this.#repeated += known.size) > MAX_REPEATED_VALUES)
      throw new Error(
        `The files that are included more than once come to over ${MAX_REPEATED_VALUES.toLocaleString("en")} values. Include fewer.`,
      );
    const included = known ?? this.#read(path, readTags);
    this.#included.set(path, included);
    (this.#open.at(-1) as { size: number }).size += included.size;
    return included.value;
  }

  #read(path: string, readTags: (plain: PlainYaml, problems: ProblemList) => void): Included {
    const { plain, problems } = this.files.get(path) ?? {};
    if (!problems)
      throw new Error(
        `One load can include ${MAX_FILES.toLocaleString("en")} files, and "${path}" is one too many. Load it by itself.`,
      );
    if (this.#open.length > MAX_NESTING)
      throw new Error(
        `"${path}" is included too deeply. The limit is ${MAX_NESTING} files, one inside another.`,
      );
    if (!plain) throw new Error(`Cannot include "${path}". ${problems.errors[0]?.message}`);
    if (plain.documents.length > 1)
      throw new Error(
        `Cannot include "${path}": it has ${plain.documents.length} documents. Keep one in it.`,
      );
    const open = { path, size: [...plain.spots.values()].reduce((sum, { size }) => sum + size, 0) };
    this.#open.push(open);
    try {
      readTags(plain, problems);
    } finally {
      this.#open.pop();
    }
    return { value: plain.documents[0] ?? null, size: open.size };
  }
}
