import { stringKind } from "../../properties/kinds/string.ts";
import { declareProperty, type Property, type PropertyOptions } from "../../properties/property.ts";
import { projectPath } from "../stores/store.ts";

/**
 * The id of an entry in a registry, or "" for none. The inspector offers the ids, and a file that has another is reported.
 *
 * @example
 * prop.registryId("data/items.registry.yaml", "sword")
 */
export function registryId<ReadOnly extends boolean = false>(
  registry: `${string}.registry.yaml`,
  defaultValue = "",
  options?: PropertyOptions<ReadOnly>,
): Property<string, string, NoInfer<ReadOnly>> {
  if (!/\.registry\.ya?ml$/i.test(registry))
    throw new TypeError("prop.registryId takes the path of a .registry.yaml file first.");
  return declareProperty({ ...stringKind, registry: projectPath(registry) }, defaultValue, options);
}
