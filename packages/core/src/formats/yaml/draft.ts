import { entriesOf, isList, isRecord, type Data } from "../../properties/data.ts";
import { detectStyle, type FileStyle } from "./file-style.ts";
import { planList } from "./list-plan.ts";
import { planMapping } from "./mapping-plan.ts";
import { Output } from "./output.ts";
import type { Spelling } from "./scalar-spelling.ts";
import type { Plan, Step } from "./steps.ts";
import type { Role, Syntax, YamlDocument } from "./syntax.ts";
import { WrittenAnchors } from "./written-anchors.ts";

/** One writing of a file: the old text, the new text so far, and what the two writers share. */
export class Draft {
  readonly document: YamlDocument;
  readonly style: FileStyle;
  readonly anchors: WrittenAnchors;
  readonly output = new Output();

  constructor(document: YamlDocument) {
    this.document = document;
    this.style = detectStyle(document);
    this.anchors = new WrittenAnchors(document);
  }

  /** What becomes of the entries of `source` when the collection `data` takes its place. */
  plan(data: Data, source: Syntax | undefined, role: Role): Plan {
    if (isRecord(data)) return planMapping(data, source, role, this);
    return planList(
      isList(data) ? data : [],
      source?.kind === "list" ? source.entries : [],
      role,
      this.document,
    );
  }

  /** How to spell a scalar that replaces `old`. */
  spelling(old: Syntax | undefined, isInFlow: boolean): Spelling {
    const isQuoted = old?.style === "single" || old?.style === "double";
    return { isInFlow, style: isQuoted ? old.style : this.style.isJson ? "double" : undefined };
  }
}

export function kindOf(data: Data): Syntax["kind"] {
  return isList(data) ? "list" : isRecord(data) ? "mapping" : "scalar";
}

export function hasEntries(data: Data): boolean {
  return isList(data) ? data.length > 0 : isRecord(data) && entriesOf(data).length > 0;
}

/** A standard tag such as `!!str` goes when the value changes its type. All others stay. */
export function keepsTag({ value, data }: Step): boolean {
  if (!value?.tag || !/^!(?:!|<tag:yaml\.org)/.test(value.tag)) return true;
  return kindOf(data) === value.kind && typeof data === typeof value.data;
}

/** The anchor and the tag that a value keeps. */
export function propertiesOf(step: Step): string[] {
  const { value } = step;
  if (!value || value.kind === "alias") return [];
  return [...(value.anchor ? [`&${value.anchor}`] : []), ...(value.tag && keepsTag(step) ? [value.tag] : [])];
}
