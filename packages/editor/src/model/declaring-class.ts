import { classNameOf, SCHEMA, type PropertyHost, type Schema } from "#core/inner/index.js";

/** The class that first declares a property, and how many classes up from the object's own that is. */
export function declarerOf(host: PropertyHost, name: string): { title: string; distance: number } {
  const chain: { constructor: { name: string }; [SCHEMA]?: Schema }[] = [];
  for (
    let at = Object.getPrototypeOf(host) as (typeof chain)[number];
    at[SCHEMA]?.byName.has(name);
    at = Object.getPrototypeOf(at) as typeof at
  )
    chain.push(at);
  // The last is the unnamed class that `exporting` made. The one that extends it has the name.
  return { title: classNameOf((chain.at(-2) ?? host).constructor), distance: chain.length };
}

const LAST_GROUPS = ["Visibility", "Input"];

/** Sections with a lower rank come first. `distance` is that of the class that declares a section's first property. */
export function rankOf(title: string, distance: number): number {
  return LAST_GROUPS.includes(title) ? 1000 + LAST_GROUPS.indexOf(title) : distance;
}
