import { Node, propertiesOf, Resource, Signal } from "#core/index.js";

const isHook = (name: string): boolean => name in Node.prototype || /^on(?:Draw|Measure|Place)$/.test(name);

/** What a track can animate: each property, the parts of those that have some, and the properties of the node's resources. */
export function propertyPathsOf(node: Node | Resource): string[] {
  return propertiesOf(node.constructor as typeof Node)
    .filter(({ kind, disabled }) => kind !== "action" && !disabled)
    .toSorted((a, b) => Number(!!a.group) - Number(!!b.group))
    .flatMap(({ name, kind, defaultValue }) => {
      const parts =
        kind === "color"
          ? ["a"]
          : /^(?:vec\d|rect|sides)$/.test(kind)
            ? Object.keys(defaultValue as object)
            : [];
      const held: unknown = kind === "resource" && node instanceof Node && Reflect.get(node, name);
      if (held instanceof Resource) parts.push(...propertyPathsOf(held));
      return [name, ...parts.map((part) => `${name}.${part}`)];
    });
}

/** Those of the node's own class come first. Of the methods that every node has, only `queueFree` makes sense in a key. */
export function methodsOf(node: Node): string[] {
  const names = new Set<string>();
  for (
    let holder = Object.getPrototypeOf(node) as object;
    holder !== Node.prototype;
    holder = Object.getPrototypeOf(holder) as object
  )
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value === "function" && !isHook(name)) names.add(name);
  return [...names.add("queueFree")];
}

export function signalsOf(node: Node): string[] {
  return Object.keys(node).filter((name) => Reflect.get(node, name) instanceof Signal);
}
