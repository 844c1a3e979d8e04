import type { VNode } from "preact";

const MOST_LISTED = 200;

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** A list of files in a dialog. It scrolls, and is cut short if it is very long. */
export function PathList({ lines }: { lines: readonly string[] }): VNode | undefined {
  if (lines.length === 0) return undefined;
  return (
    <ul class="tm-paths" tabIndex={lines.length > 8 ? 0 : undefined}>
      {lines.slice(0, MOST_LISTED).map((line, i) => (
        <li key={i}>{line}</li>
      ))}
      {lines.length > MOST_LISTED && <li>and {(lines.length - MOST_LISTED).toLocaleString("en")} more</li>}
    </ul>
  );
}
