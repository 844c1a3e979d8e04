import { checkArgument } from "../../reactive/arguments.ts";
import type { DataRecord } from "../../properties/data.ts";
import { describeValue } from "../../properties/property.ts";
import { detached } from "../../reactive/context.ts";
import { Resource } from "../../resources/resource.ts";
import { Node } from "../../tree/node.ts";
import { Dependencies } from "../dependencies.ts";
import { FileError } from "../diagnostic.ts";
import type { Catalog } from "../catalog.ts";
import { FORMAT } from "../migrations.ts";
import { fileTypeOf } from "../paths.ts";
import { ProjectFile } from "../project-file.ts";
import type { SaveOptions } from "../project.ts";
import { instanceOf } from "../scenes/instance.ts";
import { projectPath } from "../stores/store.ts";
import { originOf } from "../values/resource-builder.ts";
import { ScenePacker } from "./scene-packer.ts";
import { ValuePacker } from "./value-packer.ts";
import { whyLibraryIsReadOnly } from "../libraries/library-paths.ts";

/** Writes a resource or a branch of nodes to a project's store. */
export async function saveTo(
  catalog: Catalog,
  source: Resource | Node,
  path: string | undefined,
  options: SaveOptions,
): Promise<void> {
  checkArgument("save", "options", options, {});
  const { embed } = options;
  const { store, codec } = catalog.files;
  const type = source instanceof Node ? "scene" : "resource";
  if (!(source instanceof Node || source instanceof Resource))
    throw new TypeError(`save needs a resource or a node, not ${describeValue(source)}.`);
  if (source instanceof Node && source.isFreed)
    throw new TypeError("Cannot save a node that has been freed. Save it first.");
  const given = path ?? (source instanceof Resource ? source.resourcePath : null);
  if (given === null) throw new TypeError("save needs a path, because this has no file yet.");
  const target = projectPath(given);
  const owner = catalog.classes.libraryOf(target);
  if (owner) throw new FileError(target, whyLibraryIsReadOnly(owner));
  if (fileTypeOf(target) !== type)
    throw new FileError(
      target,
      `A ${type} cannot be saved here. End the path with ${type === "scene" ? ".scene.yaml" : ".res.yaml"}.`,
    );
  if (!store.write)
    throw new FileError(
      target,
      "The project's store is read-only. Use one that can write, such as a BrowserStore.",
    );

  const { data, own } = detached(() => pack(catalog, source, target, embed));
  const bytes = own?.source ? own.source.write(data) : codec.create(data, target);
  // One at a time, so that the last save to begin is the one that stays.
  const written = catalog.files.lastWrite.then(() => store.write?.(target, bytes));
  catalog.files.lastWrite = written.catch(() => {});
  await written;
  // Scenes that are loaded go on using this path, so what is cached for it is replaced rather than dropped.
  const { files } = catalog;
  if (!files.get(target) || (source instanceof Resource && own === files.get(target))) return;
  const saved = new ProjectFile(target, bytes, codec);
  await new Dependencies(catalog, saved).fetch();
  files.put(saved);
}

/** The document for `source`, and the file at `path` if that is what `source` was loaded from. */
function pack(
  catalog: Catalog,
  source: Resource | Node,
  path: string,
  embed: SaveOptions["embed"],
): { data: DataRecord; own: ProjectFile | undefined } {
  if (source instanceof Node) {
    const own = instanceOf(source)?.plan.scene?.files.find((file) => file.path === path);
    return { data: new ScenePacker(catalog, source, path, { embed }).document(), own };
  }
  const origin = originOf(source);
  if (source.resourcePath === path && !origin)
    throw new FileError(
      path,
      "This resource only stands in for a file that could not be loaded. Mend the file, and load it again.",
    );
  const own = source.resourcePath === path ? origin?.site.file : undefined;
  const record = new ValuePacker(catalog, [source], {
    top: { resource: source, path },
    embed,
  }).record(source);
  return { data: own ? record : { format: FORMAT, ...record, uid: undefined, id: undefined }, own };
}
