import { entryOf, type Data } from "../../properties/data.ts";
import type { AnyProperty } from "../../properties/property.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import type { Fields } from "../fields.ts";
import { normalizePath } from "../paths.ts";
import { within } from "../project-file.ts";
import type { Authored } from "../values/authored.ts";
import { schemaOfPlan, type Exposure, type Plan, type Route, type SavedConnection } from "./plan.ts";
import { holdsFreeData, settleEntry } from "../values/free-spellings.ts";

const KEPT = "It is kept in the file.";
const ACTIONS = ["method", "set", "toggle"] as const;

/** Why a connection cannot change a property in this way, if it cannot. */
export function whyNotChangeable(
  { kind, options }: AnyProperty,
  effect: "set" | "toggle",
): string | undefined {
  if (kind.name === "action" || options.readOnly) return "it cannot be assigned. Choose another property.";
  if (effect === "toggle") return kind.name === "bool" ? undefined : "it is not true or false. Use `set`.";
  return kind.holdsNodes || (kind.holdsResources && kind.mapItems)
    ? "it holds nodes, or several resources. Call a method that assigns it."
    : undefined;
}

/** `holderOf` gives the node at a route or, for a name that the scene itself exposes, that exposure. */
export function readConnection(
  entry: Fields,
  find: (fields: Fields, key: string) => Route | undefined,
  holderOf: (route: Route, name: string) => Plan | Exposure,
  authored: Authored[],
): SavedConnection | undefined {
  const [action, second] = ACTIONS.filter((key) => entry.text(key) !== undefined);
  const extra = action === "set" ? ["value"] : action === "toggle" ? [] : ["args"];
  entry.expectKeys(["from", "signal", "to", ...ACTIONS, ...extra, "once", "deferred"]);
  const signal = entry.text("signal");
  if (signal === undefined || action === undefined || second !== undefined)
    return entry.report(
      undefined,
      `A connection needs { from, signal, to, method }, or one of \`set\` and \`toggle\` in place of \`method\`. ${KEPT}`,
    );
  const [from, to] = [find(entry, "from"), find(entry, "to")];
  const name = entry.text(action) ?? "";
  const change =
    to &&
    (action === "method"
      ? { method: name, args: entry.list("args") }
      : readChange(entry, action, holderOf(to, name), authored));
  return (
    from &&
    to &&
    change && {
      from,
      to,
      signal,
      ...change,
      once: entry.flag("once"),
      deferred: entry.flag("deferred"),
      site: entry.site,
    }
  );
}

function readChange(
  entry: Fields,
  effect: "set" | "toggle",
  holder: Plan | Exposure,
  authored: Authored[],
): Pick<SavedConnection, "method" | "effect" | "args"> | undefined {
  const written = entry.text(effect) ?? "";
  let data = effect === "set" ? entryOf(entry.data, "value") : undefined;
  const args = data === undefined ? [] : [data];
  const isExposure = "property" in holder;
  const slot = isExposure ? { name: written, property: holder.property } : schemaOfPlan(holder).find(written);
  const owner = isExposure ? "The root" : holder.typeName;
  if (!isExposure && holder.isPlaceholder) return { method: written, effect, args };
  if (!slot) {
    const hint = didYouMean(written, schemaOfPlan(holder as Plan).byName.keys());
    return entry.report(
      effect,
      `${owner} has no property "${written}".${hint} The connection is kept in the file.`,
    );
  }
  const { name, property } = slot;
  const isInPlace = property.kind.holdsResources && typeof data === "object" && data !== null;
  const problem =
    whyNotChangeable(property, effect) ??
    (isInPlace ? "the resource is written in place. Save it as a file, and give its path." : undefined);
  if (problem)
    return entry.report(effect, `A connection cannot ${effect} ${owner}.${name}: ${problem} ${KEPT}`);
  if (data !== undefined && holdsFreeData(property)) {
    settleEntry(entry.data, within(entry.site, "value"), property);
    data = args[0] = entry.data.value as Data;
  }
  if (data !== undefined) authored.push({ data, property, name, owner, site: within(entry.site, "value") });
  return { method: name, effect, args: property.kind.holdsResources ? args.map(asPath) : args };
}

/** A build knows a file by its plain path alone. A bad path is reported with the other values. */
function asPath(data: Data): Data {
  try {
    return typeof data === "string" ? normalizePath(data) : data;
  } catch {
    return data;
  }
}

export function connectionKey({ from, to, signal, method, effect, args }: SavedConnection): string {
  return JSON.stringify([from, signal, to, method, effect, args]);
}
