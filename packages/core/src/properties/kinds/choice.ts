import { isList, type Data } from "../data.ts";
import {
  declareProperty,
  expected,
  InvalidValue,
  type Kind,
  type Property,
  type PropertyOptions,
} from "../property.ts";
import { didYouMean } from "../suggestion.ts";

function checkChoices(choices: unknown, kind: string): void {
  if (Array.isArray(choices) && choices.length > 0 && choices.every((choice) => typeof choice === "string"))
    return;
  throw new TypeError(`prop.${kind} needs a list of names first, such as prop.${kind}(["small", "large"]).`);
}

function checkChoice(value: unknown, choices: readonly string[]): string {
  if (typeof value === "string" && choices.includes(value)) return value;
  const hint = typeof value === "string" ? didYouMean(value, choices) : "";
  throw new InvalidValue(`expected one of ${choices.join(", ")}.${hint}`);
}

/** Letter case does not matter in a file, unless it is all that tells two choices apart. */
function readChoice(data: Data, choices: readonly string[]): unknown {
  if (typeof data === "object") return data ?? choices.find((choice) => choice === "null") ?? null;
  const text = String(data);
  const matches = choices.filter((choice) => choice.toLowerCase() === text.trim().toLowerCase());
  return matches.length === 1 ? matches[0] : text;
}

/** One of a list of names. The default is the first, unless given. */
export function enumeration<const Choice extends string, ReadOnly extends boolean = false>(
  choices: readonly Choice[],
  defaultValue?: NoInfer<Choice>,
  options?: PropertyOptions<ReadOnly>,
): Property<NoInfer<Choice>, NoInfer<Choice>, NoInfer<ReadOnly>> {
  checkChoices(choices, "enum");
  const kind: Kind<string> = {
    name: "enum",
    choices,
    check: (value) => checkChoice(value, choices),
    equals: Object.is,
    read: (data) => readChoice(data, choices),
    write: (value) => value,
  };
  return declareProperty(kind, defaultValue ?? choices[0], options);
}

/** Any number of a list of names, kept in the order of that list. */
export function flags<const Choice extends string, ReadOnly extends boolean = false>(
  choices: readonly Choice[],
  defaultValue: readonly NoInfer<Choice>[] = [],
  options?: PropertyOptions<ReadOnly>,
): Property<readonly Choice[], readonly Choice[], NoInfer<ReadOnly>> {
  checkChoices(choices, "flags");
  const kind: Kind<readonly string[]> = {
    name: "flags",
    choices,
    check(value) {
      if (!Array.isArray(value)) expected(`a list of any of ${choices.join(", ")}`);
      const chosen = new Set(value.map((item) => checkChoice(item, choices)));
      return Object.freeze(choices.filter((choice) => chosen.has(choice)));
    },
    equals: (a, b) => a.length === b.length && a.every((choice, i) => choice === b[i]),
    read: (data) =>
      (isList(data) ? data : data === null ? [] : [data]).map((item) => readChoice(item, choices)),
    write: (value) => value,
  };
  return declareProperty(kind, defaultValue, options);
}
