import { map } from "../properties/kinds/map.ts";
import { string } from "../properties/kinds/string.ts";
import {
  asProperty,
  declareProperty,
  InvalidValue,
  type Kind,
  type Property,
  type PropertyOptions,
} from "../properties/property.ts";
import { checkArgument } from "../reactive/arguments.ts";
import { node } from "./node-kind.ts";
import type { Node } from "./node.ts";

type Pins = ReadonlyMap<string, Node | null>;

/**
 * Nodes by path, for a class whose property `source` names nodes by their paths from its parent, as a resource has to.
 * When an edit would stop one of `pathsIn(value)` from leading to its node, the editor adds that path and that node here.
 *
 * @example
 * class Tour extends Node.exporting({
 *   route: prop.resource(Route),
 *   stops: prop.pinnedNodes<Route | null>("route", (route) => route?.paths ?? []),
 * }) {
 *   stopAt(path: string): Node | null | undefined {
 *     return this.stops.get(path) ?? this.parent?.findNode(path);
 *   }
 * }
 */
export function pinnedNodes<Value>(
  source: string,
  pathsIn: (value: Value) => Iterable<string>,
  options?: PropertyOptions<false>,
): Property<Pins, Pins | readonly (readonly [string, Node | null])[]> {
  checkArgument("prop.pinnedNodes", "source", source, "a string");
  checkArgument("prop.pinnedNodes", "pathsIn", pathsIn, "a function");
  const { kind: strict } = asProperty(node(), "A node");
  // A pin whose node is gone is no fault by itself. Its path may still lead to one.
  const read: Kind["read"] = (data, context) => {
    try {
      return strict.read(data, context);
    } catch (error) {
      if (error instanceof InvalidValue) return null;
      throw error;
    }
  };
  const { kind } = asProperty(map(string(), declareProperty({ ...strict, read }, null)), "A map");
  return declareProperty({ ...kind, pins: { source, pathsIn } }, [], options);
}
