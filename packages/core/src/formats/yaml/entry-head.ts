import { shiftFragment, type Shift } from "../text/indentation.ts";
import type { Draft } from "./draft.ts";
import { spellKey } from "./scalar-spelling.ts";
import type { Step } from "./steps.ts";
import { hasValueIndicator, isEmpty, type Entry, type Syntax } from "./syntax.ts";

// The head of an entry is its dash, or its key and colon.

/** Whether {@link continueHead} can make the head of `step` from that of its old entry. */
export function canContinueHead({ document, anchors }: Draft, step: Step, entry: Entry): boolean {
  const { key, start, headEnd, value } = entry;
  // The parser lets `a: &x b: 1` pass, but only while the inner key has its anchor.
  const isCrowded = value.style === "block" && !document.text.slice(start, value.start).includes("\n");
  if (key && isCrowded) return false;
  if (anchors.stillNames(entry, step.name)) return hasValueIndicator(entry);
  const isBareKey =
    key?.start === start && /^[ \t]*:[ \t\n]$/.test(document.text.slice(key.end, headEnd + 1));
  return isBareKey && key.kind === "scalar" && !isEmpty(key) && !entry.isNode && step.name !== undefined;
}

/** Copies the head of an entry, with the key replaced if it was renamed. */
export function continueHead(draft: Draft, step: Step, entry: Entry, shift: Shift | undefined): void {
  const { document, anchors, output } = draft;
  const { key, start, headEnd, parent } = entry;
  if (key && !anchors.stillNames(entry, step.name)) {
    output.write(spellKey(step.name!, draft.spelling(key, parent.style !== "block")));
    output.write(document.text.slice(key.end, headEnd));
  } else {
    if (key) anchors.define(key, key.data)?.();
    output.write(shiftFragment(document.text.slice(start, headEnd), shift));
  }
}

/** Writes a key and its colon anew, in the old key's spelling where that is safe. */
export function writeKey(draft: Draft, name: string, entry: Entry | undefined, isInFlow: boolean): void {
  const key = entry?.key;
  const old = key && entry.name === name && !key.tag ? portableText(draft.document.text, key) : undefined;
  draft.output.write(`${old ?? spellKey(name, draft.spelling(key, isInFlow))}:`);
}

/** The text of a scalar, if it means the same as a key or a value, in a block or between brackets. */
export function portableText(text: string, scalar: Syntax): string | undefined {
  if (scalar.kind !== "scalar" || isEmpty(scalar)) return undefined;
  const spelled = text.slice(scalar.start, scalar.end);
  if (scalar.style === "plain") return /[\n,[\]{}]|^(?:---|\.{3})|[-?]$/.test(spelled) ? undefined : spelled;
  return (scalar.style === "single" || scalar.style === "double") && !spelled.includes("\n")
    ? spelled
    : undefined;
}
