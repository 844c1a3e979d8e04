import type { Diagnostic } from "#core/index.js";
import { formatDiagnostic } from "#core/inner/index.js";

/** A mistake in how the command was called. */
export class UsageError extends Error {}

/** Text from a file must not be able to steer the terminal. */
export function printError(text: string): void {
  process.stderr.write(
    `${text.replaceAll(/[^\P{Cc}\n\t]/gu, (control) => `\\u{${control.codePointAt(0)?.toString(16)}}`)}\n`,
  );
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    printError(
      formatDiagnostic(
        diagnostic.severity === "warning"
          ? { ...diagnostic, message: `Warning: ${diagnostic.message}` }
          : diagnostic,
      ),
    );
  }
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}
