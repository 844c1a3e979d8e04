import { Resource, type Node } from "#core/index.js";
import {
  className,
  dataAt,
  entriesOf,
  getValue,
  isList,
  isRecord,
  keyText,
  originOf,
  pathBetween,
  SCHEMA,
  sharedOriginal,
  targetOf,
  type Catalog,
  type Class,
  type Data,
  type DataRecord,
  type Instance,
  type PropertyHost,
  type Site,
} from "#core/inner/index.js";
import { absolutePath } from "../model/commands/writing.ts";
import { OpenProject } from "./open-project.ts";
import { printDiagnostics } from "./output.ts";

/** JSON with keys in the order of the data. An object would put those that look like indices first. */
function toJson(data: Data, indent = ""): string {
  const inner = `${indent}  `;
  if (isList(data) && data.some((item) => typeof item === "object" && item !== null))
    return `[\n${data.map((item) => inner + toJson(item, inner)).join(",\n")}\n${indent}]`;
  if (isList(data)) return `[${data.map((item) => JSON.stringify(item)).join(", ")}]`;
  if (!isRecord(data)) return JSON.stringify(data);
  const entries = entriesOf(data).map(
    ([key, value]) => `${inner}${JSON.stringify(keyText(key))}: ${toJson(value, inner)}`,
  );
  return entries.length === 0 ? "{}" : `{\n${entries.join(",\n")}\n${indent}}`;
}

function written(site: Site): Data {
  return dataAt(site.file.data, absolutePath(site)) ?? null;
}

/** Spells live nodes and resources with the effective value of every stored property. */
class Dumper {
  readonly #root: Node | undefined;
  /** The resources in place that are being written, or have been and have an id. */
  readonly #seen = new Set<Resource>();

  constructor(root?: Node) {
    this.#root = root;
  }

  node({ node, plan, children, failure }: Instance): DataRecord {
    // Nothing is known of an unknown class but what the file says.
    const given = [
      ...plan.values.map((value) => [targetOf(value), value.data]),
      ...[...plan.strays].map(([key, site]) => [key, written(site)]),
    ];
    const isUnknown =
      (plan.isPlaceholder &&
        !plan.scene?.files.some((file) => file !== plan.declarations.at(-1)?.site.file)) ||
      failure;
    const props = isUnknown ? (Object.fromEntries(given) as DataRecord) : this.#props(node);
    return {
      name: plan.name,
      type: plan.typeName,
      props,
      children: children.flatMap((child) => (child ? [this.node(child)] : [])),
    };
  }

  resource(resource: Resource): DataRecord {
    const origin = originOf(sharedOriginal(resource));
    if (origin && (!origin.description.type || origin.failure))
      return { type: origin.data.type, props: origin.data.props ?? {} };
    return {
      type: className(resource.constructor as Class),
      local: resource.localToScene || undefined,
      props: this.#props(resource),
    };
  }

  #props(host: PropertyHost): DataRecord {
    const reference = (target: object): Data =>
      target instanceof Resource
        ? this.#reference(target)
        : (pathBetween(host as Node, target as Node, this.#root as Node) ?? null);
    const stored = host[SCHEMA].valueSlots.filter(({ property }) => property.isStored);
    return Object.fromEntries(
      stored.map((slot) => [slot.name, slot.property.kind.write(getValue(host, slot), { reference })]),
    );
  }

  #reference(copy: Resource): Data {
    const resource = sharedOriginal(copy);
    if (resource.resourcePath !== null) return resource.resourcePath;
    const id = originOf(resource)?.data.id;
    if (this.#seen.has(resource)) return { ref: id ?? null };
    this.#seen.add(resource);
    const record = { id, ...this.resource(copy) };
    if (id === undefined) this.#seen.delete(resource);
    return record;
  }
}

function dumpResource(catalog: Catalog, site: Site): DataRecord {
  const name = site.file.path.replace(/^.*[/:]|\.res\.ya?ml$/gi, "");
  return { name, ...new Dumper().resource(catalog.resources.ofFile(site.file)), children: [] };
}

/** Prints a scene or a resource as JSON. Returns the exit code. */
export async function dump(folder: string, path: string): Promise<number> {
  const project = await OpenProject.open(folder);
  const file = await project.file(path);
  project.diagnose(file);
  const root = file.type === "scene" ? project.instantiate(file).root : undefined;
  const data = root ? new Dumper(root.node).node(root) : dumpResource(project.workspace.catalog, file.top);
  printDiagnostics(project.diagnostics);
  process.stdout.write(`${toJson(data)}\n`);
  return 0;
}
