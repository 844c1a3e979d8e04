import { referenceKind } from "../properties/kinds/reference.ts";
import { declareProperty, type Class, type Property, type PropertyOptions } from "../properties/property.ts";
import { Node } from "./node.ts";

/**
 * Another node of the given class, or null. It reads as null once that node is freed.
 * A class that is not defined yet is given by name: `prop.node<Door>("Door")`.
 */
export function node<Target = Node, ReadOnly extends boolean = false>(
  type?: (Class<Target> & Class<Node>) | string,
  options?: PropertyOptions<ReadOnly>,
): Property<NoInfer<Target> | null, NoInfer<Target> | null, NoInfer<ReadOnly>> {
  const kind = Object.assign(referenceKind("node", Node, type ?? Node), {
    holdsNodes: true,
    present: (value: object | null) => ((value as Node | null)?.isFreed ? null : value),
  });
  return declareProperty(kind, null, options);
}
