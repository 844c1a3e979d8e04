import { checkArgument } from "../../reactive/arguments.ts";
import type { Position } from "../../project/diagnostic.ts";
import { LineIndex, lineEnd, lineStart } from "../text/lines.ts";

/** Something wrong in a text of data. */
export interface DataProblem extends Position {
  /** `value` is one that its tag or class refuses, `policy` one that is not allowed. */
  readonly kind: "syntax" | "value" | "policy" | "schema";
  /** The name of the text, for messages. */
  readonly file: string;
  /** The cause, and the likely fix. */
  readonly message: string;
  /** The line that it is on. */
  readonly excerpt: string;
  /** For a schema error, the JSON Pointer of the value. */
  readonly path?: string;
  /** For a schema error, the keyword that failed. */
  readonly keyword?: string;
  /** For a schema error, the value that was refused. */
  readonly value?: unknown;
}

/** Thrown in place of a result with errors. Its message lists them. */
export class DataError extends Error {
  override readonly name = "DataError";
  /** Every problem that was found. */
  readonly errors: readonly DataProblem[];

  constructor(errors: readonly DataProblem[]) {
    checkArgument("new DataError", "errors", errors, [{}]);
    super(
      errors
        .slice(0, 20)
        .map(({ file, line, column, message }) => `${file}:${line}:${column}  ${message}`)
        .join("\n"),
    );
    this.errors = errors;
  }
}

const EXCERPT_LENGTH = 120;

/** Collects the problems of one text, whose lines end in LF. */
export class ProblemList {
  readonly errors: DataProblem[] = [];
  readonly warnings: DataProblem[] = [];
  readonly text: string;
  readonly file: string;
  #lines: LineIndex | undefined;

  constructor(text: string, file: string) {
    this.text = text;
    this.file = file;
  }

  at(offset: number, kind: DataProblem["kind"], message: string): DataProblem {
    const { text, file } = this;
    const position = (this.#lines ??= new LineIndex(text)).positionOf(offset);
    const start = Math.max(offset - position.column + 1, offset - EXCERPT_LENGTH / 2);
    const [excerpt = ""] = text.slice(start, start + EXCERPT_LENGTH).split("\n");
    return { kind, file, ...position, message, excerpt };
  }

  add(offset: number, kind: DataProblem["kind"], message: string): undefined {
    this.errors.push(this.at(offset, kind, message));
  }

  atPosition({ line, column, message }: Position & { readonly message: string }): DataProblem {
    let start = 0;
    for (let i = 1; i < line; i++) start = lineEnd(this.text, start);
    return { ...this.at(lineStart(this.text, start) + column - 1, "syntax", message), line, column };
  }

  /** Takes in the one error of something that could not go on. */
  addAt(problem: Position & { readonly message: string }): void {
    this.errors.push(this.atPosition(problem));
  }
}
