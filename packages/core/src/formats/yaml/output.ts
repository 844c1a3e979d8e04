import { spaces } from "../text/indentation.ts";

/** A block scalar that has just been written, and would take in the lines after it if they fitted. */
export interface OpenScalar {
  readonly column: number;
  /** The column of its entry, where a comment is safe from it. */
  readonly entryColumn: number;
  readonly keepsBlankLines: boolean;
}

/** The text being written. */
export class Output {
  openScalar: OpenScalar | undefined;
  readonly #parts: string[] = [];

  get text(): string {
    return this.#parts.join("");
  }

  get isAtLineStart(): boolean {
    return this.#parts.at(-1)?.endsWith("\n") ?? true;
  }

  write(text: string): void {
    if (text === "") return;
    this.#parts.push(text);
    this.openScalar = undefined;
  }

  /** Moves to `column`, unless a dash on this line already led there. */
  indent(column: number): void {
    if (this.isAtLineStart) this.write(spaces(column));
  }

  endLine(): void {
    if (!this.isAtLineStart) this.write(`${this.#parts.pop()!.trimEnd()}\n`);
  }

  /** Writes whole lines that hold no value. */
  writeLines(lines: string): void {
    if (lines === "" || (!this.isAtLineStart && lines.trim() === "")) return;
    this.endLine();
    let start = 0;
    while (this.openScalar && start < lines.length) {
      const end = lines.indexOf("\n", start) + 1 || lines.length;
      this.#writeAfterScalar(lines.slice(start, end), this.openScalar);
      start = end;
    }
    this.write(lines.slice(start));
  }

  writeComments(comments: readonly string[], column: number): void {
    this.writeLines(comments.map((comment) => `${spaces(column)}${comment}\n`).join(""));
  }

  #writeAfterScalar(line: string, { column, entryColumn, keepsBlankLines }: OpenScalar): void {
    const indent = line.search(/[^ ]/);
    if (line[indent] !== "\n") this.write(indent < column ? line : spaces(entryColumn) + line.slice(indent));
    else if (!keepsBlankLines) this.#parts.push(indent > column ? "\n" : line);
  }
}
