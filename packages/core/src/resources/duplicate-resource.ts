import { redirectReferences, valuesToCopy } from "../properties/copy-values.ts";
import { construct } from "../properties/property-host.ts";
import type { Class } from "../properties/property.ts";
import { resourcesOf } from "./resource-lifecycle.ts";
import type { Resource } from "./resource.ts";

export const COPY_FROM = Symbol("copyFrom");

/** `roots` and every resource inside them, except assets such as textures. */
export function reachableFrom(roots: Iterable<Resource>): Set<Resource> {
  const found = new Set(roots);
  for (const resource of found)
    for (const inner of resourcesOf(resource)) if (!inner[COPY_FROM]) found.add(inner);
  return found;
}

/** Adds a copy of each original to `copies`. The new copies refer to each other, and to earlier ones. */
export function copyResources(originals: Iterable<Resource>, copies: Map<Resource, Resource>): void {
  const made: Resource[] = [];
  for (const original of originals) {
    if (copies.has(original)) continue;
    const copy = copyOne(original);
    copies.set(original, copy);
    made.push(copy);
  }
  for (const copy of made) redirectReferences(copy, "holdsResources", copies);
}

function copyOne(original: Resource): Resource {
  const copy = construct(original.constructor as Class<Resource>, valuesToCopy(original));
  copy.localToScene = original.localToScene;
  copy[COPY_FROM]?.(original);
  return copy;
}

export function duplicateResource(original: Resource, deep: boolean): Resource | undefined {
  if (!deep) return copyOne(original);
  const copies = new Map<Resource, Resource>();
  copyResources(reachableFrom([original]), copies);
  return copies.get(original);
}
