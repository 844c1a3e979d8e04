import type { Data } from "../../properties/data.ts";
import { describeValue, InvalidValue, type AnyProperty, type Kind } from "../../properties/property.ts";
import { within, type Problem, type Site } from "../project-file.ts";
import type { Authored } from "./authored.ts";

export interface Reading {
  /** The resource or node that a value refers to. Throws `InvalidValue` if there is none. */
  refer(data: Data, kind: Kind, site: Site): unknown;
  /** Where to note what is wrong, if anyone is asking. */
  readonly problems?: Problem[];
  readonly whyNotAnId?: (registry: string, id: string) => string | undefined;
}

/** What a property gets from a file. An invalid value, or an invalid item of one, gives way to its default. */
export function readValue(authored: Authored, reading: Reading): unknown {
  if (authored.known && !reading.problems) return authored.known.value;
  const { property, data, site, label } = authored;
  const problemCount = reading.problems?.length;
  const value = readPart(property, data, site, label, reading);
  if (property.kind.holdsNodes || property.kind.holdsResources) return value;
  authored.known ??= { value };
  authored.isSound = problemCount !== undefined && problemCount === reading.problems?.length && !namesIds(property);
  return value;
}

/** Whether it is right may depend on a registry. */
function namesIds({ kind }: AnyProperty): boolean {
  return kind.registry !== undefined || (!!kind.key && namesIds(kind.key)) || (!!kind.item && namesIds(kind.item));
}

function readPart(property: AnyProperty, data: Data, site: Site, label: string, reading: Reading): unknown {
  const { kind, options, initialValue } = property;
  const { problems } = reading;
  const comment = data === null ? site.file.source?.commentInPlaceOf(site.path, site.identity) : undefined;
  if (comment !== undefined && (kind.name === "color" || kind.name === "string")) {
    const [word] = kind.name === "color" ? comment.split(/\s/) : [comment];
    problems?.push({
      site,
      message: `${label} has no value, because an unquoted # starts a comment. Put it in quotes: ${JSON.stringify(word)}.`,
    });
    return initialValue;
  }
  try {
    const given = kind.read(data, {
      nested: (steps, inner, innerData) =>
        readPart(inner, innerData, within(site, ...steps), `${label} (an item)`, reading),
      reference: (target, targetKind) => reading.refer(target, targetKind, site),
    });
    const value = kind.check(given, options);
    const refusal =
      kind.registry !== undefined && value !== "" && reading.whyNotAnId?.(kind.registry, value as string);
    if (refusal) problems?.push({ site, message: `${label}: ${refusal}` });
    if (problems && isAdjusted(kind, given, value)) {
      const { min, max } = options;
      const whole = kind.name === "int" || options.whole ? ["whole numbers"] : [];
      const range = [
        ...whole,
        ...(min === undefined ? [] : [`at least ${min}`]),
        ...(max === undefined ? [] : [`at most ${max}`]),
      ];
      const used = describeValue(kind.write(value, { reference: () => null }));
      problems.push({
        site,
        severity: "warning",
        message: `${label} takes ${range.join(", ")}, so ${describeValue(data)} is read as ${used}.`,
      });
    }
    return value;
  } catch (error) {
    if (!(error instanceof InvalidValue)) throw error;
    const given = data === null ? "empty" : describeValue(data);
    problems?.push({
      site,
      message: `${label} cannot be ${given}: ${error.message} The default is used, and the value is kept in the file.`,
    });
    return initialValue;
  }
}

function isAdjusted(kind: Kind, given: unknown, value: unknown): boolean {
  if (kind.parts) return !kind.equals(given, value);
  return typeof value === "number" && given !== value;
}
