const LINE_END = /\r\n?|\n/g;

/** The same text with an LF after every line, the last included. */
export function normalizeLineEnds(text: string): string {
  const unified = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  return unified === "" || unified.endsWith("\n") ? unified : `${unified}\n`;
}

/** Undoes {@link normalizeLineEnds} for an edited text, following the file that it came from. */
export function restoreLineEnds(edited: string, original: string): string {
  const restored = original.includes("\r") ? withEndsOf(edited, original) : edited;
  // A blank last line may belong to a value, and would vanish with its line end.
  if (original === "" || /[\r\n]/.test(original.at(-1)!) || edited.endsWith("\n\n")) return restored;
  return restored.slice(0, restored.endsWith("\r\n") ? -2 : -1);
}

function withEndsOf(edited: string, original: string): string {
  const ends = original.match(LINE_END)!;
  const counts = new Map<string, number>();
  for (const end of ends) counts.set(end, (counts.get(end) ?? 0) + 1);
  const [usual] = [...counts].reduce((best, next) => (next[1] > best[1] ? next : best));
  if (counts.size === 1) return edited.replaceAll("\n", usual);

  const lines = edited.split("\n").slice(0, -1);
  const origins = matchLines(lines, normalizeLineEnds(original).split("\n").slice(0, -1));
  let previous = "";
  const ended = lines.map((line, index) => {
    const end = ends[origins[index] ?? -1] ?? usual;
    // A CR and then the LF of a blank line would read as one line end.
    previous = previous === "\r" && line === "" && end === "\n" ? "\r" : end;
    return line + previous;
  });
  return ended.join("");
}

/** For each line, the index of the old line that it most likely is. */
function matchLines(lines: readonly string[], old: readonly string[]): (number | undefined)[] {
  const growth = lines.length - old.length;
  let start = 0;
  while (start < lines.length && lines[start] === old[start]) start++;
  let end = lines.length;
  while (end > start && end - growth > start && lines[end - 1] === old[end - 1 - growth]) end--;

  const unused = new Map<string, number[]>();
  for (let index = end - growth - 1; index >= start; index--) {
    const indices = unused.get(old[index]!);
    if (indices) indices.push(index);
    else unused.set(old[index]!, [index]);
  }
  return lines.map((line, index) => {
    if (index < start) return index;
    if (index >= end) return index - growth;
    return unused.get(line)?.pop() ?? (growth === 0 ? index : undefined);
  });
}
