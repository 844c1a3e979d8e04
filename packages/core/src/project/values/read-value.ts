import { keyText, type Data, type DataPath } from "../../properties/data.ts";
import {
  describeValue,
  InvalidValue,
  type AnyProperty,
  type Kind,
  type ReadContext,
} from "../../properties/property.ts";
import { within, type Problem, type Site } from "../project-file.ts";
import type { Authored } from "./authored.ts";
import { propertiesWithin, spelledAs } from "../../properties/inner-properties.ts";

export interface Reading {
  /** The resource or node that a value refers to. Throws `InvalidValue` if there is none. */
  refer(data: Data, kind: Kind, site: Site): unknown;
  /** Where to note what is wrong, if anyone is asking. */
  readonly problems?: Problem[];
  readonly whyNotAnId?: (registry: string, id: string) => string | undefined;
}

/** Only a collection or a reference looks at the file around it. */
const NO_CONTEXT = {} as ReadContext;

/** What a property gets from a file. An invalid value, or an invalid item of one, gives way to its default. */
export function readValue(authored: Authored, reading: Reading): unknown {
  if (authored.known !== undefined && !reading.problems) return authored.known;
  const { kind } = authored.property;
  const value = readPart(authored, reading);
  if (!kind.holdsNodes && !kind.holdsResources) authored.known ??= value;
  return value;
}

const ALONE = { refer: (): null => null, problems: [] as Problem[] };

/** Reads a value that depends on no other file, and says whether it is one and is right. */
export function isSoundByItself(authored: Authored): boolean {
  const { property } = authored;
  if (property.kind.holdsNodes || property.kind.holdsResources || namesIds(property)) return false;
  readValue(authored, ALONE);
  const isRight = ALONE.problems.length === 0;
  if (!isRight) ALONE.problems.length = 0;
  return isRight;
}

/** Whether it is right may depend on a registry. */
function namesIds(property: AnyProperty): boolean {
  const isId = ({ kind }: AnyProperty): boolean => kind.registry !== undefined;
  return property.kind.mapItems ? propertiesWithin(property).some(isId) : isId(property);
}

function partName(name: string, outer: AnyProperty, steps: DataPath): string {
  return spelledAs(outer).kind.fields ? `${name}.${keyText(String(steps[0]))}` : `${name} (an item)`;
}

function contextFor({ site, owner, name, property: outer }: Authored, reading: Reading): ReadContext {
  return {
    nested: (steps, property, data) =>
      readPart(
        { property, data, site: within(site, ...steps), owner, name: partName(name, outer, steps) },
        reading,
      ),
    reference: (target, kind) => reading.refer(target, kind, site),
  };
}

function readPart(part: Authored, reading: Reading): unknown {
  const { property, data } = part;
  const { kind, initialValue } = property;
  const { problems } = reading;
  const comment = data === null ? commentTakenFor(part) : undefined;
  if (comment !== undefined) {
    note(
      problems,
      part,
      ` has no value, because an unquoted # starts a comment. Put it in quotes: ${JSON.stringify(comment)}.`,
    );
    return initialValue;
  }
  try {
    const given = kind.read(data, kind.mapItems || kind.target ? contextFor(part, reading) : NO_CONTEXT);
    const value = kind.check(given, property.rules);
    const { registry } = spelledAs(property).kind;
    const id = kind.custom ? String(data ?? "") : (value as string);
    const refusal = registry !== undefined && id !== "" && reading.whyNotAnId?.(registry, id);
    if (refusal) note(problems, part, `: ${refusal}`);
    if (problems && isAdjusted(kind, given, value)) {
      const used = describeValue(kind.write(value, { reference: () => null }));
      note(
        problems,
        part,
        ` takes ${rangeOf(property)}, so ${describeValue(data)} is read as ${used}.`,
        "warning",
      );
    }
    return value;
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    const given = data === null ? "empty" : describeValue(data);
    note(
      problems,
      part,
      ` cannot be ${given}: ${error.message} The default is used, and the value is kept in the file.`,
    );
    return initialValue;
  }
}

/** `rest` follows the name of the property. */
function note(
  problems: Problem[] | undefined,
  { site, owner, name }: Authored,
  rest: string,
  severity?: Problem["severity"],
): void {
  problems?.push({ site, severity, message: `${owner}.${name}${rest}` });
}

/** For an empty colour or text: what its author probably meant, and YAML has taken for a comment. */
function commentTakenFor({ property: { kind }, site }: Authored): string | undefined {
  if (kind.name !== "color" && kind.name !== "string") return undefined;
  const comment = site.file.source?.commentInPlaceOf(site.path, site.identity);
  return kind.name === "color" ? comment?.split(/\s/)[0] : comment;
}

function rangeOf({ kind, options: { min, max, whole } }: AnyProperty): string {
  const limits = [
    (kind.name === "int" || whole) && "whole numbers",
    min !== undefined && `at least ${min}`,
    max !== undefined && `at most ${max}`,
  ];
  return limits.filter(Boolean).join(", ");
}

function isAdjusted(kind: Kind, given: unknown, value: unknown): boolean {
  if (kind.parts) return !kind.equals(given, value);
  return !kind.custom && typeof value === "number" && given !== value;
}
