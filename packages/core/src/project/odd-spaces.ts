import type { SourceFile } from "./codec.ts";
import type { Position } from "./diagnostic.ts";

/** A character that looks like a space but is not read as one, such as a no-break space after a key. */
export interface OddSpace extends Position {
  readonly character: string;
  /** False where a text might have one on purpose. */
  readonly isCertain: boolean;
  /** The cause, and the fix. */
  readonly message: string;
}

/** What the YAML codec reads. A format in which spaces mean nothing has no need of this. */
export interface SpacedSourceFile extends SourceFile {
  /** In the order of the file. They explain problems that would otherwise make no sense. */
  oddSpaces(): readonly OddSpace[];
}

export function oddSpacesIn(source: SourceFile | undefined): readonly OddSpace[] {
  return (source as Partial<SpacedSourceFile> | undefined)?.oddSpaces?.() ?? [];
}

/** A pasted file may have one on every line, and a few warnings say as much as a thousand. */
const MOST_WARNINGS = 5;

/** The odd space that has caused a message about `line`, if the message quotes one as part of a name or a value. */
export function oddSpaceBehind(
  spaces: readonly OddSpace[],
  line: number,
  message: string,
): OddSpace | undefined {
  // A value may begin on the line after its key.
  return spaces.find(
    (space) => space.line >= line && space.line <= line + 1 && message.includes(space.character),
  );
}

/** The odd spaces to warn of: those that cannot be meant, and those next to a line that has a problem. */
export function suspectSpaces(spaces: readonly OddSpace[], problemLines: readonly number[]): OddSpace[] {
  const lines = new Set(problemLines);
  return spaces
    .filter(({ line, isCertain }) => isCertain || lines.has(line) || lines.has(line - 1))
    .slice(0, MOST_WARNINGS);
}
