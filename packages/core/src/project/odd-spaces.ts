import type { OddSpace } from "./codec.ts";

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
