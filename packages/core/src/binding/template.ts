import { checkArgument } from "../reactive/arguments.ts";
import { untracked } from "../reactive/context.ts";
import { Node } from "../tree/node.ts";
import { bind } from "./bind.ts";
import { isRef, namedValues } from "./named-values.ts";
import type { Unbind } from "./source.ts";
import type { StringOptions } from "../properties/property.ts";
import { slotNamed } from "../properties/values.ts";

const PLACEHOLDER = /\{\{\s*([^{}\s]+)\s*\}\}/g;

/** A placeholder reaches only data: own entries, and the properties and getters of classes. Never a method. */
function member(holder: unknown, name: string): unknown {
  if (holder instanceof Map) return holder.get(name);
  if (holder === null || holder === undefined || name in Object.prototype) return undefined;
  const value: unknown = Reflect.get(Object(holder), name);
  const isGivenFunction = typeof value === "function" && Object.getPrototypeOf(holder) === Object.prototype;
  return isRef(value)
    ? value.value
    : isGivenFunction
      ? (value as () => unknown)()
      : typeof value === "function"
        ? undefined
        : value;
}

function asText(value: unknown): string {
  // Without the noise of floating point, such as in 0.1 + 0.2.
  return typeof value === "number"
    ? String(Number(value.toPrecision(15)))
    : value === null
      ? ""
      : String(value);
}

/** Fills in `{{name}}` and `{{name.part}}`. A placeholder with no value stays as it is. Nothing is run as code. */
export function fillTemplate(
  template: string,
  valueNamed: (name: string) => unknown,
  { escape }: StringOptions = {},
): string {
  return template.replaceAll(PLACEHOLDER, (placeholder, path: string, at: number) => {
    const [first = "", ...rest] = path.split(".");
    const value =
      rest.reduce(member, valueNamed(first)) ?? (rest.length > 0 ? valueNamed(path) : valueNamed(first));
    if (value === undefined) return placeholder;
    return escape?.(asText(value), template.slice(0, at)) ?? asText(value);
  });
}

export function valuesIn(values: object): (name: string) => unknown {
  return (name) => member(values, name);
}

/**
 * Treats a node's text as a template, such as `HP {{hp}} / {{max}}`, and keeps it filled in.
 * `values` is a resource, or an object of refs, functions and plain values; without it, the tree's named values are used.
 * Ending the binding brings the template back.
 */
export function bindTemplate(
  node: Node & { text: string },
  values?: object,
  template = untracked(() => node?.text),
): Unbind {
  checkArgument("bindTemplate", "node", node, Node);
  checkArgument("bindTemplate", "template", template, "a string");
  const valueNamed = values
    ? valuesIn(values)
    : (name: string): unknown => (node.tree ? namedValues(node).get(name).value : undefined);
  const stop = bind(
    node,
    "text",
    () => fillTemplate(template, valueNamed, slotNamed(node, "text").property.options),
    { markup: true },
  );
  let isBound = true;
  return () => {
    stop();
    if (isBound) node.text = template;
    isBound = false;
  };
}
