import { isList } from "../../properties/data.ts";
import { shiftFragment } from "../text/indentation.ts";
import { commentsInGap, commentsInside, commentsLeftBy, commentsOf } from "./comments.ts";
import { keepsTag, kindOf, propertiesOf, type Draft } from "./draft.ts";
import { canContinueHead, continueHead, portableText, writeKey } from "./entry-head.ts";
import { flowGap } from "./extents.ts";
import { layoutOf, newLayout, shiftOfMoved, type FlowLayout, type FlowPlace } from "./flow-layout.ts";
import { spellInline } from "./scalar-spelling.ts";
import type { Plan, Step } from "./steps.ts";
import { isEmpty, type Entry, type Syntax } from "./syntax.ts";

/**
 * Writes a scalar, an alias or a flow collection, without its anchor and tag. Comments inside an old value
 * of another kind are left to the caller.
 */
export function writeInline(draft: Draft, step: Step, place: FlowPlace, isInFlow: boolean): void {
  const { document, anchors, output } = draft;
  const { data, value, role } = step;
  const isUnchanged = value !== undefined && anchors.stillSpells(value, data, role);
  if (isUnchanged && (value.kind === "alias" || value.style === "flow")) {
    output.write(shiftFragment(document.text.slice(value.start, value.end), place.shift));
  } else if (kindOf(data) === "scalar") {
    const old = isUnchanged ? portableText(document.text, value) : undefined;
    output.write(old ?? spellInline(data, draft.spelling(value, isInFlow)));
  } else {
    new FlowWriter(draft, step, place, isInFlow).write();
  }
}

function staysPair({ name, value }: Step, [only, ...others]: Plan): boolean {
  const isContinued = only !== undefined && "entry" in only && only.entry?.parent === value;
  return value?.style === "pair" && name === undefined && isContinued && others.length === 0;
}

/** Writes one collection between brackets. */
class FlowWriter {
  readonly #draft: Draft;
  readonly #text: string;
  readonly #plan: Plan;
  readonly #brackets: string;
  readonly #place: FlowPlace;
  /** The old collection, if it had brackets of the same kind. */
  readonly #source: Syntax | undefined;
  readonly #layout: FlowLayout;
  /** Comments that wait for lines of their own before the next token. */
  #comments: string[] = [];
  #isAfterComment = false;

  constructor(draft: Draft, step: Step, place: FlowPlace, isInFlow: boolean) {
    const { value, data, role } = step;
    this.#draft = draft;
    this.#text = draft.document.text;
    this.#plan = draft.plan(data, value, role);
    this.#place = place;
    const isPair = isInFlow && staysPair(step, this.#plan);
    this.#brackets = isPair ? "" : isList(data) ? "[]" : "{}";
    this.#source = isPair || (value?.style === "flow" && value.kind === kindOf(data)) ? value : undefined;
    this.#layout = this.#source?.entries.length
      ? layoutOf(this.#text, this.#source, place)
      : newLayout(draft, step, place);
  }

  write(): void {
    const last = this.#plan.findLast((step) => !("removed" in step));
    this.#draft.output.write(this.#brackets.charAt(0));
    if (this.#source) this.#writeBeside(flowGap(this.#text, this.#source, 0).beside);
    let isFirst = true;
    for (const step of this.#plan) {
      if ("removed" in step) {
        this.#postpone(commentsOf(this.#text, step.removed).above);
        this.#postpone(commentsLeftBy(this.#text, step.removed));
      } else {
        this.#writeEntry(step, isFirst, step !== last || this.#layout.hasTrailingComma);
        isFirst = false;
      }
    }
    const isLayoutKept = last !== undefined && this.#source?.entries.length !== 0;
    if (this.#source && !isLayoutKept) {
      this.#postpone(commentsInGap(flowGap(this.#text, this.#source, this.#source.entries.length).lead));
    }
    this.#writeLead(last ? this.#layout.beforeClosing : "", this.#place.indentation);
    this.#draft.output.write(this.#brackets.charAt(1));
  }

  #writeEntry(step: Step, isFirst: boolean, hasComma: boolean): void {
    const { entry, value, data, role, name } = step;
    const { anchors } = this.#draft;
    const isHome = entry !== undefined && entry.parent === this.#source;
    const { indentation, beforeFirst, beforeOthers } = this.#layout;
    const keepsLead = isHome && (entry.index === 0) === isFirst;
    const lead = keepsLead
      ? shiftFragment(flowGap(this.#text, entry.parent, entry.index).lead, this.#place.shift)
      : isFirst
        ? beforeFirst
        : beforeOthers;
    const shift = isHome ? this.#place.shift : shiftOfMoved(this.#text, entry, indentation);
    const place = { indentation, shift, isOnOwnLine: lead.includes("\n") };

    const isInFlow = entry !== undefined && entry.parent.style !== "block";
    const isUnchanged =
      isInFlow && anchors.stillNames(entry, name) && anchors.stillSpells(value!, data, role);
    const isContinued = isUnchanged || (isInFlow && this.#canContinue(step, entry));
    if (!keepsLead) this.#postpone(commentsOf(this.#text, entry).above);
    if (!isContinued) {
      this.#postpone(commentsOf(this.#text, entry).within);
      if (value && value.kind !== kindOf(data)) this.#postpone(commentsInside(this.#text, value));
    }
    this.#writeLead(lead, indentation);

    if (isContinued) continueHead(this.#draft, step, entry, shift);
    else if (name !== undefined) writeKey(this.#draft, name, entry, true);
    const endAnchor = anchors.define(value, data);
    if (isContinued) this.#continueValue(step, entry, place, isUnchanged);
    else this.#writeValue(step, place);
    endAnchor?.();
    this.#writeTail(entry, place, hasComma, isHome);
  }

  #canContinue(step: Step, entry: Entry): boolean {
    const { value } = entry;
    const dropsComments = value.kind !== kindOf(step.data) && commentsInside(this.#text, value).length > 0;
    return canContinueHead(this.#draft, step, entry) && keepsTag(step) && !dropsComments;
  }

  #continueValue(step: Step, { key, headEnd, value }: Entry, place: FlowPlace, isUnchanged: boolean): void {
    const { output } = this.#draft;
    output.write(
      shiftFragment(this.#text.slice(headEnd, isUnchanged ? value.end : value.start), place.shift),
    );
    if (isUnchanged) return;
    if (isEmpty(value) || (key?.style === "plain" && value.start === headEnd)) output.write(" ");
    writeInline(this.#draft, step, place, true);
  }

  #writeValue(step: Step, place: FlowPlace): void {
    const { output } = this.#draft;
    if (step.name !== undefined) output.write(" ");
    for (const property of propertiesOf(step)) output.write(`${property} `);
    writeInline(this.#draft, step, place, true);
  }

  /** Writes the comma and the comments that follow an entry. */
  #writeTail(entry: Entry | undefined, place: FlowPlace, hasComma: boolean, isHome: boolean): void {
    const { output } = this.#draft;
    if (entry && isHome) {
      const { beforeComma = "", beside } = flowGap(this.#text, entry.parent, entry.index + 1);
      if (hasComma || beforeComma.includes("#")) output.write(shiftFragment(beforeComma, place.shift));
      if (hasComma) output.write(",");
      this.#writeBeside(beside);
    } else {
      const { beside, below } = commentsOf(this.#text, entry);
      if (hasComma) output.write(",");
      this.#writeBeside(beside ? ` ${beside}` : "");
      this.#postpone(below);
    }
  }

  #postpone(comments: readonly string[]): void {
    for (const comment of comments) this.#comments.push(comment);
  }

  #writeBeside(comment: string): void {
    this.#draft.output.write(comment);
    this.#isAfterComment = comment !== "";
  }

  /** Writes the waiting comments and then the space before a token, which must not end up in a comment. */
  #writeLead(lead: string, indentation: string): void {
    const { output } = this.#draft;
    for (const comment of this.#comments) output.write(`\n${this.#layout.indentation}${comment}`);
    const needsBreak = (this.#isAfterComment || this.#comments.length > 0) && !lead.includes("\n");
    output.write(needsBreak ? `\n${indentation}` : lead);
    this.#comments = [];
    this.#isAfterComment = false;
  }
}
