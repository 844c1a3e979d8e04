/** A place in a text file, counted from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A problem in a file. The message gives the cause and the likely fix. */
export interface Diagnostic extends Position {
  /** An error fails `toolmode check` and a build. */
  readonly severity: "error" | "warning";
  /** The path, relative to the project folder. */
  readonly file: string;
  /** The cause, and the likely fix. */
  readonly message: string;
}

/** One line for a terminal or a log: `ui/shop.scene.yaml:14:9  Wall has no property…`. */
export function formatDiagnostic({ file, line, column, message }: Diagnostic): string {
  return `${file}:${line}:${column}  ${message}`;
}

/** Thrown when a file cannot be used or written at all. Smaller problems are only reported. */
export class FileError extends Error {
  override readonly name = "FileError";
  /** The place and the cause, apart. */
  readonly diagnostic: Diagnostic;

  constructor(file: string, message: string, position: Position = { line: 1, column: 1 }) {
    const { line, column } = position ?? { line: 1, column: 1 };
    const diagnostic: Diagnostic = { severity: "error", file, line, column, message };
    super(formatDiagnostic(diagnostic));
    this.diagnostic = diagnostic;
  }
}
