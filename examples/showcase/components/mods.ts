import { Texture2D, type Project } from "toolmode";
import { DataError, loadSoda, loadYaml } from "toolmode/data";
import { Item } from "./inventory.ts";

/** The items of each mod that passes its schema and the policy. One that does not is left out, with a warning. */
export async function itemsOfMods(project: Project, paths: readonly string[]): Promise<Item[]> {
  const [schema] = (await loadYaml(project, "mods/mod.schema.yaml")).documents as object[];
  const policy = { allowedPaths: ["art/items/**", "mods/**"], allowedTypes: [Item, Texture2D] };
  const mods = await Promise.all(
    paths.map((path) => loadYaml(project, path, { schema, policy, classes: { Item } })),
  );
  return mods.flatMap(({ documents, errors }) => {
    if (errors.length > 0) console.warn(new DataError(errors).message);
    return errors.length > 0 ? [] : (documents as { items: Item[] }[]).flatMap(({ items }) => items);
  });
}

export async function applyStart(project: Project, shop: object): Promise<void> {
  const { errors } = await loadSoda(project, "data/start.soda", {
    into: { shop },
    flags: new URLSearchParams(location.search).keys(),
  });
  if (errors.length > 0) throw new DataError(errors);
}
