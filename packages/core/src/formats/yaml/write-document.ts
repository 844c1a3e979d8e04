import type { Data } from "../../properties/data.ts";
import { lineEnd, lineStart } from "../text/lines.ts";
import { formOf } from "./block-form.ts";
import { writeBlock } from "./block-writer.ts";
import { commentsInGap, commentsInside } from "./comments.ts";
import { Draft, keepsTag, kindOf } from "./draft.ts";
import { innerEnd, innerStart } from "./extents.ts";
import { writeInline } from "./flow-writer.ts";
import type { Step } from "./steps.ts";
import { isBlockScalar, isEmpty, type YamlDocument } from "./syntax.ts";

/** The text of `document` once it holds `data`, with LF line ends. The caller must check it by reading it. */
export function writeDocument(document: YamlDocument, data: Data): string {
  const { text, top } = document;
  const draft = new Draft(document);
  const { output } = draft;
  const step: Step = { name: undefined, data, role: "file", entry: undefined, value: top };
  const place = { indentation: "", shift: undefined, isOnOwnLine: true };
  const isBlock = formOf(draft, step) === "entries";
  const isSameKind = top.kind === kindOf(data);
  draft.anchors.define(top, data);

  if (isSameKind && top.style === "flow" && !isBlock) {
    output.write(text.slice(0, top.start));
    writeInline(draft, step, place, false);
    output.write(text.slice(top.end));
    return output.text;
  }
  if (isSameKind && top.style === "block" && isBlock) {
    output.write(text.slice(0, Math.min(innerStart(text, top), lineStart(text, top.start))));
  } else {
    const prologue = text.slice(0, top.start);
    const tagStart = keepsTag(step) ? -1 : prologue.lastIndexOf(top.tag!, top.prefixEnd - top.tag!.length);
    output.write(
      tagStart === -1 ? prologue : prologue.slice(0, tagStart) + prologue.slice(tagStart + top.tag!.length),
    );
    output.endLine();
    if (!isSameKind || top.style === "flow") output.writeComments(commentsInside(text, top), 0);
  }

  let end = innerEnd(text, top);
  if (top.style !== "block" && !(isEmpty(top) && end === lineStart(text, end))) {
    const start = isBlockScalar(top) ? top.start : top.end;
    output.writeComments(commentsInGap(text.slice(start, lineEnd(text, start))), 0);
    end = lineEnd(text, end);
  }
  if (isBlock) writeBlock(draft, step, top.style === "block" ? top.column : 0);
  else writeInline(draft, step, place, false);
  output.endLine();
  output.writeLines(text.slice(end));
  return output.text;
}
