import { entriesOf, isList, isRecord, keyText, type Data } from "../../properties/data.ts";
import { SCHEMA } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { Signal } from "../../reactive/signal.ts";
import { isActive } from "../../tree/hooks.ts";
import { STATE } from "../../tree/node-state.ts";
import type { Node } from "../../tree/node.ts";
import { within, type Problem } from "../project-file.ts";
import type { Instance } from "./instance.ts";
import type { SavedConnection } from "./plan.ts";
import type { Authored } from "../values/authored.ts";

/** Makes one saved connection, and returns the function that ends it. */
export function connect(
  connection: SavedConnection,
  from: Instance | undefined,
  to: Instance | undefined,
  problems: Problem[],
): (() => void) | undefined {
  const { signal: signalName, method: methodName, effect, once, deferred, site } = connection;
  if (!from || !to) return undefined;
  const refuse = ({ plan, node, failure }: Instance, key: "signal" | "method", name: string): undefined => {
    const message = `${plan.typeName} has no ${key} "${name}".${didYouMean(name, memberNames(node))} The connection is kept in the file.`;
    if (!plan.isPlaceholder && !failure) problems.push({ site: within(site, key), message });
  };
  const signal = memberOf(from.node, signalName);
  const method = effect ?? memberOf(to.node, methodName);
  if (!(signal instanceof Signal)) return refuse(from, "signal", signalName);
  if (!effect && typeof method !== "function") return refuse(to, "method", methodName);
  const receiver = to.node;
  const handler = (...emitted: unknown[]): unknown =>
    effect
      ? change(connection, to, emitted[0])
      : isActive(receiver) &&
        (method as (...given: unknown[]) => unknown).call(
          receiver,
          ...emitted,
          ...connection.args.map(plainValue),
        );
  return (signal as Signal<unknown[]>).connect(handler, { owner: receiver, once, deferred });
}

/** Not in the editor, whose preview must show what the file says. */
function change(
  { method: name, effect, args: [data], site }: SavedConnection,
  to: Instance,
  emitted: unknown,
): void {
  const { node } = to;
  const property = node[SCHEMA].byName.get(name)?.property;
  if (!property || node[STATE].tree?.isEditorHint) return;
  const value =
    effect === "toggle"
      ? !Reflect.get(node, name)
      : data !== undefined
        ? to.catalog.valueFor(to, { data, property, site } as Authored, [])
        : property.kind.name === "string"
          ? (property.options.escape?.(String(emitted), "") ?? String(emitted))
          : emitted;
  Reflect.set(node, name, value);
}

/** A file can name what a class declares, but nothing that every object has, such as `constructor`. */
function memberOf(node: Node, name: string): unknown {
  try {
    return name in Object.prototype ? undefined : Reflect.get(node, name);
  } catch {
    return undefined;
  }
}

function memberNames(object: object | null): string[] {
  if (object === null || object === Object.prototype) return [];
  return [
    ...Object.getOwnPropertyNames(object),
    ...memberNames(Object.getPrototypeOf(object) as object | null),
  ];
}

/** A bound argument has no declared kind, so it gets what a YAML reader would make of it. */
function plainValue(data: Data): unknown {
  if (isList(data)) return data.map(plainValue);
  if (isRecord(data))
    return Object.fromEntries(entriesOf(data).map(([key, value]) => [keyText(key), plainValue(value)]));
  // A decimal such as 1.50 is kept as text. One that needed no keeping is text only because it was quoted.
  const isKeptNumber =
    typeof data === "string" && /^-?(?:0|[1-9]\d*)\.\d+$/.test(data) && String(Number(data)) !== data;
  return isKeptNumber ? Number(data) : data;
}
