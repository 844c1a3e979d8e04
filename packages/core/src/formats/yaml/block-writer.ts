import { isList } from "../../properties/data.ts";
import { shiftFragment, shiftLines, spaces } from "../text/indentation.ts";
import { lineEnd } from "../text/lines.ts";
import { finalScalarOf, formOf, type BlockForm } from "./block-form.ts";
import { linesAboveAt, shiftTo, withListSpacing } from "./block-spacing.ts";
import { commentsInside, commentsLeftBy, commentsOf } from "./comments.ts";
import { keepsTag, kindOf, propertiesOf, type Draft } from "./draft.ts";
import { canContinueHead, continueHead, writeKey } from "./entry-head.ts";
import { blockEntryEnd, innerEnd, innerStart } from "./extents.ts";
import { shiftOfMoved } from "./flow-layout.ts";
import { writeInline } from "./flow-writer.ts";
import type { Step } from "./steps.ts";
import { isBlockScalar, isEmpty, type Entry } from "./syntax.ts";

/** Writes the entries of a block collection at `column`. Each is copied, continued or, failing that, rebuilt. */
export function writeBlock(draft: Draft, { data, value, role }: Step, column: number): void {
  const { text } = draft.document;
  const source = value?.style === "block" && value.kind === kindOf(data) ? value : undefined;
  let isFirst = true;
  for (const step of draft.plan(data, value, role)) {
    if ("removed" in step) {
      draft.output.writeLines(linesAboveAt(text, step.removed, column));
      draft.output.writeComments(commentsLeftBy(text, step.removed), column);
      continue;
    }
    const above = step.entry ? linesAboveAt(text, step.entry, column) : "";
    draft.output.writeLines(
      source?.kind === "list" ? withListSpacing(text, above, step, source, isFirst) : above,
    );
    writeEntry(draft, step, column);
    isFirst = false;
  }
}

function writeEntry(draft: Draft, step: Step, column: number): void {
  const { entry, name, data, role } = step;
  const { anchors, document } = draft;
  if (entry?.parent.style !== "block") return rebuildEntry(draft, step, column);
  const isUnchanged = anchors.stillSpells(entry.value, data, role);
  if (isUnchanged && anchors.stillNames(entry, name)) return copyEntry(draft, step, entry, column);
  if (!canContinueHead(draft, step, entry) || !keepsTag(step)) return rebuildEntry(draft, step, column);
  if (isUnchanged) return copyEntry(draft, step, entry, column);

  const { value } = entry;
  const form = formOf(draft, step);
  const isSameKind = value.kind === kindOf(data);
  const wasInline = value.style !== "block" && !isBlockScalar(value);
  const fits =
    form === "entries"
      ? isSameKind && value.style === "block"
      : form === "inline" && wasInline && (isSameKind || commentsInside(document.text, value).length === 0);
  // The parser refuses a bracket that comes after a tab.
  const isAfterTab = !isSameKind && document.text.slice(entry.start, value.start).includes("\t");
  if (fits && !isAfterTab) continueEntry(draft, step, entry, column);
  else rebuildEntry(draft, step, column);
}

/** Writes an entry whose value is as it was. */
function copyEntry(draft: Draft, step: Step, entry: Entry, column: number): void {
  const { document, output, anchors } = draft;
  const { text } = document;
  const shift = shiftTo(entry, column);
  const secondLine = lineEnd(text, entry.headEnd);
  const end = lineEnd(text, entry.value.end);
  output.indent(column);
  continueHead(draft, step, entry, shift);
  output.write(text.slice(entry.headEnd, secondLine));
  output.write(shiftLines(text.slice(secondLine, end), shift));
  anchors.define(entry.value, step.data)?.();
  output.openScalar = finalScalarOf(text, entry, column - entry.parent.column);
  output.writeLines(shiftLines(text.slice(end, blockEntryEnd(text, entry)), shift));
}

/** Writes a changed value between the text that stood before and after the old one. */
function continueEntry(draft: Draft, step: Step, entry: Entry, column: number): void {
  const { document, output, anchors } = draft;
  const { text } = document;
  const { value, headEnd } = entry;
  const shift = shiftTo(entry, column);
  output.indent(column);
  continueHead(draft, step, entry, shift);
  const endAnchor = anchors.define(value, step.data);
  let end = innerEnd(text, value);
  if (value.style === "block") {
    const start = innerStart(text, value);
    const secondLine = Math.min(lineEnd(text, headEnd), start);
    output.write(text.slice(headEnd, secondLine) + shiftLines(text.slice(secondLine, start), shift));
    writeBlock(draft, step, value.column + column - entry.parent.column);
  } else {
    output.write(shiftFragment(text.slice(headEnd, value.start), shift) + (isEmpty(value) ? " " : ""));
    writeInline(draft, step, { indentation: spaces(column + 2), shift, isOnOwnLine: false }, false);
    end = lineEnd(text, value.end);
    output.write(text.slice(value.end, end));
  }
  endAnchor?.();
  output.writeLines(shiftLines(text.slice(end, blockEntryEnd(text, entry)), shift));
}

/** Writes an entry that is new, or has a new form, with the comments of the old one. */
function rebuildEntry(draft: Draft, step: Step, column: number): void {
  const { document, output, anchors, style } = draft;
  const { name, data, role, entry, value } = step;
  const { within, beside, below } = commentsOf(document.text, entry);
  output.writeComments(within, column);
  if (value && value.kind !== kindOf(data))
    output.writeComments(commentsInside(document.text, value), column);
  const form =
    value?.kind === "alias" && anchors.stillSpells(value, data, role) ? "inline" : formOf(draft, step);
  // No other writer will see the brackets of an empty collection that becomes a block.
  if (form === "entries" && value?.style === "flow" && value.kind === kindOf(data)) {
    output.writeComments(commentsInside(document.text, value), column);
  }

  output.indent(column);
  if (name === undefined) output.write("-");
  else writeKey(draft, name, entry, false);
  const properties = propertiesOf(step);
  for (const property of properties) output.write(` ${property}`);
  const endAnchor = anchors.define(value, data);
  const isCompact = form === "entries" && name === undefined && properties.length === 0 && !beside;
  const indent =
    name === undefined ? style.itemIndent : isList(data) ? style.listIndent : style.mappingIndent;
  if (isCompact) output.write(spaces(indent - 1));
  else writeRestOfLine(draft, step, form, column, beside);
  if (form === "entries") writeBlock(draft, step, column + indent);
  else if (form !== "inline") writeScalarLines(draft, form.lines, step, column, indent);
  endAnchor?.();
  output.writeComments(below, column + 2);
}

function writeRestOfLine(draft: Draft, step: Step, form: BlockForm, column: number, comment?: string): void {
  const { document, output } = draft;
  if (form === "inline") {
    const indentation = spaces(column + 2);
    const shift = shiftOfMoved(document.text, step.entry, indentation);
    output.write(" ");
    writeInline(draft, step, { indentation, shift, isOnOwnLine: false }, false);
  } else if (form !== "entries") {
    output.write(` ${form.header}`);
  }
  output.write(comment ? ` ${comment}\n` : "\n");
}

function writeScalarLines(
  draft: Draft,
  lines: readonly string[],
  step: Step,
  column: number,
  usual: number,
): void {
  const { entry, value } = step;
  const old = entry && value && isBlockScalar(value) ? value.column - entry.parent.column : 0;
  const indentation = spaces(column + (old > 0 ? old : usual));
  draft.output.write(lines.map((line) => (line === "" ? "\n" : `${indentation}${line}\n`)).join(""));
  draft.output.openScalar = { column: indentation.length, entryColumn: column, keepsBlankLines: false };
}
