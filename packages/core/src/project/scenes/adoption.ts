import { didYouMean } from "../../properties/suggestion.ts";
import { Fields } from "../fields.ts";
import { resolveAddress, whyNoNode } from "./addresses.ts";
import { outerDeclaration, planAt, updated, withChildren, type Plan, type Route } from "./plan.ts";

const HERE: Route = [];

/** Puts each child under the node or, in an instance, under the inner node that it asks for. */
export function adopt(
  plan: Plan,
  base: Plan | undefined,
  children: readonly Plan[],
  { problems, data }: Fields,
): Plan {
  const byRoute = new Map<string, { route: Route; added: Plan[] }>();
  for (const child of children) {
    const { data: childData, site } = outerDeclaration(child);
    const asksForHome = base || childData.slot !== undefined || childData.parent !== undefined;
    // Under an instance whose scene is missing, nothing can be said about where a child belongs.
    const route =
      asksForHome && (base || !("scene" in data))
        ? homeFor(new Fields(childData, site, problems), base)
        : HERE;
    const key = route === HERE ? "" : route.join();
    let group = byRoute.get(key);
    if (!group) byRoute.set(key, (group = { route, added: [] }));
    group.added.push(child);
  }
  let result = plan;
  for (const { route, added } of byRoute.values()) {
    const names = new Set(planAt(result, route).children.map((child) => child.name));
    for (const child of added) {
      const { name } = child;
      if (names.size === names.add(name).size && "name" in outerDeclaration(child).data) {
        problems.push({
          site: outerDeclaration(child).site,
          severity: "warning",
          message: `Two siblings are named "${name}", so a path finds only the first. Rename one.`,
        });
      }
    }
    result = updated(result, route, (parent) => withChildren(parent, added));
  }
  return result;
}

function homeFor(child: Fields, base: Plan | undefined): Route {
  const slot = child.text("slot");
  const parent = child.text("parent");
  const slots = base?.scene?.slots;
  const fallback = "The node is put under the root of the instance, and kept in the file.";
  if (!base) {
    if ((slot ?? parent) !== undefined)
      child.report(
        slot === undefined ? "parent" : "slot",
        "Only the child of an instance has a `slot` or a `parent`. Remove it.",
        "warning",
      );
    return [];
  }
  if (parent !== undefined)
    return (
      resolveAddress(base, parent) ?? child.report("parent", `${whyNoNode(base, parent)} ${fallback}`) ?? []
    );
  if (slot === undefined) return slots?.get("default") ?? [];
  return (
    slots?.get(slot) ??
    child.report(
      "slot",
      `The scene has no slot "${slot}".${didYouMean(slot, slots?.keys() ?? [])} ${fallback}`,
    ) ??
    []
  );
}
