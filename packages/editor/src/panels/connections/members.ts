import { Control, Signal, type Node } from "#core/index.js";
import {
  builtInClasses as builtIn,
  describeValue,
  SCHEMA,
  whyNotChangeable,
  type SavedConnection,
  type Slot,
} from "#core/inner/index.js";

// What of a node a connection can use.

/** The methods of built-in classes that make sense with no arguments. */
const BUILT_IN_METHODS = [
  "nextPage",
  "previousPage",
  "grabFocus",
  "releaseFocus",
  "queueFree",
  "play",
  "pause",
  "stop",
  "start",
  "restart",
  "makeCurrent",
];
const HOOKS =
  /^(?:constructor|on(?:EnterTree|Ready|Update|Draw|ExitTree|Process|Input|Measure|Place)|coerceProperty|validateProperty|getConfigurationWarnings)$/;

export function signalsOf(node: Node): string[] {
  const own = Object.keys(node).filter((name) => Reflect.get(node, name) instanceof Signal);
  return node instanceof Control ? [...own, "guiInput"] : own;
}

export function methodsOf(node: Node): string[] {
  const names = new Set<string>();
  const isBuiltIn = (holder: object): boolean =>
    Object.values(builtIn).some((type) => "prototype" in type && type.prototype === holder);
  for (let holder: object = node; !isBuiltIn(holder); holder = Object.getPrototypeOf(holder) as object) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value === "function" && !HOOKS.test(name)) names.add(name);
  }
  return [...names, ...BUILT_IN_METHODS.filter((name) => name in node && !names.has(name))];
}

/** The properties of the node's own class come first. */
export function changeableSlotsOf(node: Node, effect: "set" | "toggle"): Slot[] {
  const slots = node[SCHEMA].slots.filter(({ property }) => !whyNotChangeable(property, effect));
  return slots.toSorted((a, b) => Number(!!a.property.options.group) - Number(!!b.property.options.group));
}

/** What a connection does to the node called `name`, in a few words. */
export function describeAction({ method, effect, args }: SavedConnection, name: string): string {
  if (!effect) return `${name}.${method}(${describeValue(args).slice(1, -1)})`;
  if (effect === "toggle") return method === "visible" ? `show or hide ${name}` : `toggle ${name}.${method}`;
  if (method === "visible" && typeof args[0] === "boolean") return `${args[0] ? "show" : "hide"} ${name}`;
  return `${name}.${method} = ${args.length > 0 ? describeValue(args[0]) : "its value"}`;
}
