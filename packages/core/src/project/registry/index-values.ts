import type { Data, DataRecord } from "../../properties/data.ts";
import { InvalidValue, type AnyProperty } from "../../properties/property.ts";
import { SCHEMA } from "../../properties/schema.ts";
import type { Resource } from "../../resources/resource.ts";

/** A resource's values for an index, in file spelling. Another resource is its path, so that a query loads nothing. */
export function indexValuesOf(resource: Resource, names: readonly string[]): DataRecord {
  const reference = (target: object): Data => (target as Partial<Resource>).resourcePath ?? null;
  return Object.fromEntries(
    names.flatMap((name) => {
      const slot = resource[SCHEMA].find(name);
      return slot && slot.property.kind.name !== "action"
        ? [[name, slot.property.kind.write(Reflect.get(resource, slot.name), { reference })]]
        : [];
    }),
  );
}

/** A value of an index as code would get it from the property, but with paths for resources. */
export function readIndexValue(property: AnyProperty | undefined, data: Data | undefined): unknown {
  if (!property || data === undefined) return data;
  try {
    const value = property.kind.read(data, {
      nested: (_, inner, item) => readIndexValue(inner, item),
      reference: (path) => path,
    });
    return property.kind.holdsResources ? value : property.kind.check(value, property.options);
  } catch (error) {
    if (error instanceof InvalidValue) return data;
    throw error;
  }
}
