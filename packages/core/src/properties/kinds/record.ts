import { encodeKey, entriesOf, entryOf, isRecord, keyText } from "../data.ts";
import { AnyProperty, expected, InvalidValue, type Kind } from "../property.ts";
import { didYouMean } from "../suggestion.ts";
import { checkItem } from "./array.ts";

type Values = Readonly<Record<string, unknown>>;

/** A fixed set of named parts, for the spelling of a user's kind. A part that is left out has its default. */
export function recordProperty(fields: ReadonlyMap<string, AnyProperty>): AnyProperty {
  const all = [...fields];
  const shape = `{ ${[...fields.keys()].join(", ")} }`;
  const each = (make: (name: string, field: AnyProperty) => unknown): Values =>
    Object.fromEntries(all.map(([name, field]) => [name, make(name, field)]));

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
    check(value) {
      if (typeof value !== "object" || value === null || Array.isArray(value)) expected(shape);
      refuseStrays(Object.keys(value));
      const given = value as Values;
      return Object.freeze(
        each((name, field) =>
          given[name] === undefined ? field.defaultValue : checkItem(field, given[name], () => name),
        ),
      );
    },
    equals: (a, b) => all.every(([name, field]) => field.kind.equals(a[name], b[name])),
    read(data, context) {
      if (!isRecord(data)) expected(shape);
      refuseStrays(entriesOf(data).map(([key]) => keyText(key)));
      return each((name, field) => {
        const part = entryOf(data, encodeKey(name));
        return part === undefined ? undefined : context.nested([encodeKey(name)], field, part);
      });
    },
    write: (value, context) =>
      Object.fromEntries(
        all.map(([name, field]) => [encodeKey(name), field.kind.write(value[name], context)]),
      ),
    present: all.some(([, field]) => field.kind.present) ? present : undefined,
    mapItems: (value, replace) => each((name, field) => replace(value[name], field)),
  };
  return new AnyProperty(kind, {}, {});
}
