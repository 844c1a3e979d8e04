import { FileError } from "#core/index.js";
import {
  describeResource,
  encodeKey,
  outerDeclaration,
  parseYamlValue,
  planAt,
  positionOf,
  problemsIn,
  readValue,
  resolveAddress,
  schemaOf,
  schemaOfPlan,
  whyNoNode,
  whyNotStored,
  within,
  type Authored,
  type Catalog,
  type Data,
  type Problem,
  type ProjectFile,
  type Schema,
  type Site,
} from "#core/inner/index.js";
import { propertySite, setProperty, writeProperty } from "../model/commands/properties.ts";
import { OpenScene } from "../model/open-scene.ts";
import { bakeEditedRegistries } from "../model/registry/baking.ts";
import { save } from "../model/saving.ts";
import { refuseIfReadOnly, transact, type Transaction } from "../model/transaction.ts";
import { OpenProject } from "./open-project.ts";
import { printDiagnostics } from "./output.ts";

/** The node or resource whose property is being set. Without a schema, its class is unknown. */
interface Target {
  readonly typeName: string;
  readonly schema: Schema | undefined;
  readonly site: Site;
  siteOf(name: string): Site;
  write(transaction: Transaction, name: string, data: Data): void;
}

function nodeTarget(scene: OpenScene, address: string): Target {
  const { root, file } = scene;
  const route = resolveAddress(root, address);
  if (!route)
    throw new FileError(
      file.path,
      `${whyNoNode(root, address).replace(" It may have been deleted.", "")} Paths start under the root, which is ".".`,
    );
  const plan = planAt(root, route);
  const key = scene.keyAt(route);
  return {
    typeName: plan.typeName,
    schema: plan.isPlaceholder ? undefined : schemaOfPlan(plan),
    site: outerDeclaration(planAt(root, scene.ownAncestor(route))).site,
    siteOf: (name) => propertySite(scene, key, name),
    write: (transaction, name, data) => setProperty(transaction, scene, key, name, data),
  };
}

function resourceTarget(catalog: Catalog, file: ProjectFile, address: string): Target {
  if (address !== ".") throw new FileError(file.path, 'A resource has no nodes. Give "." as the path.');
  const { type, values } = describeResource(file.data, file.top, undefined, catalog.classes, []);
  const siteOf = (name: string): Site =>
    [...values.values()].find((value) => value.name === name)?.site ??
    within(file.top, "props", encodeKey(name));
  return {
    typeName: String(file.data.type),
    schema: type && schemaOf(type),
    site: file.top,
    siteOf,
    write: (transaction, name, data) => writeProperty(transaction, siteOf(name), name, data),
  };
}

/** Numbers, flags and choices get the spelling that the editor would write, so a value out of range is clamped. */
function normalized(authored: Authored, problems: Problem[]): Data {
  const {
    property: { kind },
    data,
  } = authored;
  if (kind.holdsNodes || kind.holdsResources) return data;
  const value = readValue(authored, { refer: () => null, problems });
  return kind.name === "color" || kind.name === "data" || kind.item
    ? data
    : kind.write(value, { reference: () => null });
}

/** Sets one property through the editor's commands, and saves. An invalid value changes nothing. */
export async function set(
  folder: string,
  [path = "", address = "", given = "", text = ""]: readonly string[],
): Promise<number> {
  const project = await OpenProject.open(folder);
  const { workspace } = project;
  const file = await project.file(path);
  refuseIfReadOnly(workspace, file.path);
  const document = workspace.documentOf(file);
  const target =
    file.type === "scene"
      ? nodeTarget(new OpenScene(workspace, document), address)
      : resourceTarget(workspace.catalog, file, address);
  const refuse = (message: string): never => {
    throw new FileError(
      file.path,
      `${message.replace(/ (?:The default is used|A placeholder is used|It is kept|The value is kept).*$/, "")} Nothing was changed.`,
      positionOf(target.site),
    );
  };
  const slot = target.schema?.find(given);
  if (target.schema && !slot?.property.isStored)
    refuse(whyNotStored(given, undefined, target.schema, target.typeName));
  const name = slot?.name ?? given;

  const problems: Problem[] = [];
  if (/^[^"'[{|>].*\s#/.test(text))
    refuse(`A # after a space starts a comment in YAML. Put the value in quotes: '${JSON.stringify(text)}'.`);
  const parsed = parseYamlValue(text, "the value", slot?.property);
  // The place is one that the file does not have, so that no comment there is taken for part of the value.
  const data = slot
    ? normalized(
        {
          property: slot.property,
          data: parsed,
          site: within(target.site, ""),
          owner: target.typeName,
          name,
        },
        problems,
      )
    : parsed;
  transact(workspace, document, `Set ${name}`, (transaction) => target.write(transaction, name, data));
  await workspace.rebuild();

  const site = target.siteOf(name);
  const isOfValue = ({ site: other }: Problem): boolean =>
    other.file === file &&
    other.identity === site.identity &&
    site.path.every((step, i) => other.path[i] === step);
  const all = [
    ...problemsIn(workspace.catalog, file),
    ...(file.type === "scene" && slot?.property.kind.holdsNodes ? project.instantiate(file).problems : []),
  ];
  for (const problem of [...problems, ...all.filter(isOfValue)]) {
    if (problem.severity !== "warning" && !problem.missingPath) refuse(problem.message);
    printDiagnostics([
      { severity: "warning", file: file.path, ...positionOf(site), message: problem.message },
    ]);
  }
  await workspace.refreshPaths();
  await bakeEditedRegistries(workspace);
  for (const each of workspace.documents) await save(workspace, each);
  if (!slot)
    printDiagnostics([
      ...project.diagnostics,
      {
        severity: "warning",
        file: file.path,
        ...positionOf(site),
        message: `The class ${target.typeName} is unknown, so the value was not checked.`,
      },
    ]);
  return 0;
}
