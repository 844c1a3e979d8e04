import { copyHolders } from "../properties/copy-values.ts";
import { PropertyHost } from "../properties/property-host.ts";
import { checkArgument, refuseArgument } from "../reactive/arguments.ts";
import { Resource } from "./resource.ts";

/**
 * A copy of a resource that is for one holder alone, or the resource itself if it is that already. A duplicate of the
 * holder gets another copy.
 *
 * @example
 * const style = (panel.style = ownCopy(panel, panel.style));
 */
export function ownCopy<Content extends Resource>(holder: PropertyHost, resource: Content): Content {
  if (!(holder instanceof PropertyHost)) refuseArgument("ownCopy", "holder", holder, "a node or a resource");
  checkArgument("ownCopy", "resource", resource, Resource);
  if (copyHolders.get(resource)?.deref() === holder) return resource;
  const copy = resource.duplicate();
  copyHolders.set(copy, new WeakRef(holder));
  return copy;
}
