import { encodeKey, entriesOf, entryOf, isRecord, keyText } from "../data.ts";
import { AnyProperty, expected, InvalidValue, type Kind } from "../property.ts";
import { didYouMean } from "../suggestion.ts";
import { checkItem } from "./array.ts";

type Values = Readonly<Record<string, unknown>>;

/**
 * A fixed set of named parts, for the spelling of a user's kind. A part that is left out has its default.
 * With `shorthand`, text alone stands for that part, and a file is given only the parts that are not at their default.
 * Without it, that goes for the parts in `optional`.
 */
export function recordProperty(
  fields: ReadonlyMap<string, AnyProperty>,
  shorthand?: string,
  optional: readonly string[] = [],
): AnyProperty {
  const all = [...fields];
  const blank = Object.fromEntries<unknown>(all);
  const shape = `{ ${[...fields.keys()].join(", ")} }`;
  const wanted = shorthand === undefined ? shape : `text, or ${shape}`;

  function each(make: (name: string, field: AnyProperty) => unknown): Values {
    // A list may have a hundred thousand of these, and this is several times as fast as `Object.fromEntries`.
    const values = { ...blank };
    for (const [name, field] of all) values[name] = make(name, field);
    return values;
  }

  function refuseStrays(names: readonly string[]): void {
    const stray = names.find((name) => !fields.has(name));
    if (stray !== undefined)
      throw new InvalidValue(
        `it has no part "${stray}".${didYouMean(stray, fields.keys()) || ` Write ${shape}.`}`,
      );
  }

  function present(value: Values): Values {
    const shown = each((name, { kind }) => (kind.present ? kind.present(value[name]) : value[name]));
    return all.every(([name]) => shown[name] === value[name]) ? value : Object.freeze(shown);
  }

  const kind: Kind<Values> = {
    name: "record",
    fields,
    holdsResources: all.some(([, field]) => field.kind.holdsResources),
    holdsNodes: all.some(([, field]) => field.kind.holdsNodes),
    shorthand,
    check(value) {
      const given = (
        shorthand !== undefined && typeof value === "string" ? { [shorthand]: value } : value
      ) as Values;
      if (typeof given !== "object" || given === null || Array.isArray(given)) expected(wanted);
      refuseStrays(Object.keys(given));
      const checked = each((name, field) =>
        given[name] === undefined ? field.defaultValue : checkItem(field, given[name], () => name),
      );
      // A value that needs no change stays the same object, so that it can be found again in a list that was rearranged.
      const isKept =
        Object.isFrozen(given) &&
        given.constructor === Object &&
        all.every(([name]) => Object.is(checked[name], given[name]));
      return isKept ? given : Object.freeze(checked);
    },
    equals: (a, b) => all.every(([name, field]) => field.kind.equals(a[name], b[name])),
    read(data, context) {
      if (shorthand !== undefined && typeof data !== "object") return { [shorthand]: String(data) };
      if (!isRecord(data)) expected(wanted);
      refuseStrays(entriesOf(data).map(([key]) => keyText(key)));
      return each((name, field) => {
        const part = entryOf(data, encodeKey(name));
        return part === undefined ? undefined : context.nested([encodeKey(name)], field, part);
      });
    },
    write(value, context) {
      const written = all.filter(
        ([name, field]) =>
          (shorthand === undefined ? !optional.includes(name) : name === shorthand) ||
          !field.kind.equals(value[name], field.defaultValue),
      );
      if (shorthand !== undefined && written.length === 1) return value[shorthand] as string;
      return Object.fromEntries(
        written.map(([name, field]) => [encodeKey(name), field.kind.write(value[name], context)]),
      );
    },
    present: all.some(([, field]) => field.kind.present) ? present : undefined,
    mapItems: (value, replace) => each((name, field) => replace(value[name], field)),
  };
  return new AnyProperty(kind, {}, {});
}
