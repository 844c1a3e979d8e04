import { className, extendsClass } from "../../properties/class-names.ts";
import type { Data } from "../../properties/data.ts";
import { expected, InvalidValue, type Kind } from "../../properties/property.ts";
import type { Node } from "../../tree/node.ts";
import { textOf } from "../fields.ts";
import type { ProjectFile } from "../project-file.ts";
import type { Authored } from "../values/authored.ts";
import { resolveAddress, resolveNames, stepsOf, whyNoNode } from "./addresses.ts";
import type { Instance } from "./instance.ts";
import { outerDeclaration, planAt, type Plan, type Route } from "./plan.ts";

/**
 * The node that a `prop.node` value means, in the scene of `file` whose root is `root`. An id comes first, unless the value starts with "./", then a
 * path from the node that holds the value, then a path from the root. Throws `InvalidValue` if there is none.
 */
export function resolveReference(
  root: Plan,
  holder: Route,
  data: Data,
  kind: Kind,
  file: ProjectFile,
): Route {
  const address = textOf(data)?.replaceAll("\\", "/") ?? expected("the id or the path of a node");
  const [first] = stepsOf(address);
  const byNames = address.startsWith("./") ? resolveNames(root, holder, address) : undefined;
  const fromRoot = first === undefined ? undefined : resolveAddress(root, address, file);
  const isId =
    first !== undefined &&
    planAt(root, resolveAddress(root, first, file) ?? []).declarations.some(({ id }) => id === first);
  const route =
    byNames ??
    (isId || address.startsWith("/")
      ? (fromRoot ?? (first === undefined ? [] : undefined))
      : (resolveAddress(root, address, file, holder) ?? fromRoot));
  if (!route) throw new InvalidValue(whyNoNode(root, address).replace(/^No/, "no"));
  const target = planAt(root, route);
  if (!kind.target || extendsClass(target.type, kind.target)) return route;
  throw new InvalidValue(`that node is a ${target.typeName}, but a ${className(kind.target)} is needed.`);
}

/** The node that `data`, which is all or a part of an authored value, means to one instance. */
export function referencedNode(
  instance: Instance,
  { site, innerName }: Authored,
  data: Data,
  kind: Kind,
): Node | undefined {
  const root = instance.rootOf(site.file) ?? instance;
  // A path counts from the node that the file gives the value to, which for an exposed property is not this one.
  let holder = instance;
  while (
    innerName !== undefined &&
    holder.parent &&
    outerDeclaration(holder.plan).site.identity !== site.identity
  )
    holder = holder.parent;
  return root.at(resolveReference(root.plan, holder.routeFrom(root), data, kind, site.file))?.node;
}
