import { referenceKind } from "../properties/kinds/reference.ts";
import {
  declareProperty,
  type Class,
  type Kind,
  type KindName,
  type Property,
  type PropertyOptions,
  type UnknownProperty,
} from "../properties/property.ts";
import { Resource } from "./resource.ts";

export function resourceKind(name: KindName, target: unknown): Kind {
  return Object.assign(referenceKind(name, Resource, target), { holdsResources: true });
}

/**
 * A resource of the given class, or null. A class that is not defined yet is given by name:
 * `prop.resource<Skill>("Skill")`.
 */
export function resource<Target = Resource>(
  type: (Class<Target> & Class<Resource>) | string,
  options: PropertyOptions & { readonly readOnly: true },
): Property<NoInfer<Target> | null, NoInfer<Target> | null, true>;
export function resource<Target = Resource>(
  type: (Class<Target> & Class<Resource>) | string,
  options?: PropertyOptions<false>,
): Property<NoInfer<Target> | null>;
export function resource(type: unknown, options?: PropertyOptions): UnknownProperty {
  return declareProperty(resourceKind("resource", type), null, options);
}
