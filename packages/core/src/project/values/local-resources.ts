import { redirectReferences } from "../../properties/copy-values.ts";
import type { PropertyHost } from "../../properties/property-host.ts";
import type { AnyProperty } from "../../properties/property.ts";
import { mapReferences, referencesIn } from "../../properties/references.ts";
import { copyResources, reachableFrom } from "../../resources/duplicate-resource.ts";
import { resourcesOf } from "../../resources/resource-lifecycle.ts";
import type { Resource } from "../../resources/resource.ts";

const originals = new WeakMap<Resource, Resource>();

/** The resource that a scene instance's own copy was made from, or else the resource itself. */
export function sharedOriginal(resource: Resource): Resource {
  return originals.get(resource) ?? resource;
}

/**
 * A value as one scene instance sees it. Each local resource is replaced by the instance's copy, which is kept in
 * the map that `copiesOfInstance` gives. So is each resource that leads to a local one, since a shared holder could not hold all their copies.
 */
export function localized(
  property: AnyProperty,
  value: unknown,
  copiesOfInstance: () => Map<Resource, Resource>,
): unknown {
  const reached = reachableFrom(referencesIn(property, value, "holdsResources") as Resource[]);
  const local = new Set([...reached].filter((resource) => resource.localToScene));
  if (local.size === 0) return value;

  const holders = new Map<Resource, Resource[]>();
  for (const holder of reached) {
    for (const inner of resourcesOf(holder))
      if (!holders.get(inner)?.push(holder)) holders.set(inner, [holder]);
  }
  for (const resource of local) for (const holder of holders.get(resource) ?? []) local.add(holder);

  const copies = copiesOfInstance();
  copyResources(local, copies);
  for (const original of local) originals.set(copies.get(original) ?? original, original);
  const mapped = mapReferences(
    property,
    value,
    "holdsResources",
    (resource) => copies.get(resource as Resource) ?? resource,
  );
  return property.kind.check(mapped, property.options);
}

/** Gives the duplicate of an instance local resources of its own, as the original's are now. */
export function copyLocalResources(
  ofOriginal: ReadonlyMap<Resource, Resource>,
  hosts: readonly PropertyHost[],
): Map<Resource, Resource> {
  const copies = new Map<Resource, Resource>();
  copyResources(ofOriginal.values(), copies);
  for (const [own, copy] of copies) originals.set(copy, sharedOriginal(own));
  for (const host of hosts) redirectReferences(host, "holdsResources", copies);
  return new Map([...copies.values()].map((copy) => [sharedOriginal(copy), copy]));
}
