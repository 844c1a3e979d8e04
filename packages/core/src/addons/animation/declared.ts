import { Node, propertiesOf, Resource, type DeclaredProperty } from "../../public.ts";

export type Host = Node | Resource;

export const VECTOR_KINDS: readonly string[] = ["vec2", "vec3", "vec4", "rect", "sides"];

/** Values of these kinds have nothing between them. */
export const JUMPING_KINDS: readonly string[] = [
  "bool",
  "string",
  "enum",
  "flags",
  "texture",
  "resource",
  "scene",
  "node",
  "map",
  "data",
];

const byClass = /* @__PURE__ */ new WeakMap<object, ReadonlyMap<string, DeclaredProperty>>();

export function isHost(value: unknown): value is Host {
  return value instanceof Node || value instanceof Resource;
}

/** An object's exported values by name. */
export function declaredOn(host: Host): ReadonlyMap<string, DeclaredProperty> {
  const type = host.constructor as typeof Node;
  let declared = byClass.get(type);
  if (!declared) {
    const values = propertiesOf(type).filter(({ kind }) => kind !== "action");
    byClass.set(type, (declared = new Map(values.map((each) => [each.name, each]))));
  }
  return declared;
}

/** Whether only the class itself can set a property. */
export function isReadOnly({ disabled }: DeclaredProperty): boolean {
  return disabled;
}
