import type { Data } from "../../properties/data.ts";
import type { AnyProperty, Class } from "../../properties/property.ts";
import type { Resource } from "../../resources/resource.ts";
import { Node } from "../../tree/node.ts";
import { pathsNamedBy } from "../dependencies.ts";
import type { Catalog } from "../catalog.ts";
import type { ProjectFile } from "../project-file.ts";
import { instanceOf, type Instance } from "../scenes/instance.ts";
import { instantiate } from "../scenes/instancer.ts";
import { outerDeclaration, schemaOfPlan, type SceneParts } from "../scenes/plan.ts";
import { altered, targetOf } from "../values/authored.ts";
import { originOf, type ResourceOrigin } from "../values/resource-builder.ts";
import type {
  CompiledFile,
  CompiledParts,
  CompiledPlan,
  CompiledResource,
  CompiledValue,
  Pointer,
} from "./format.ts";

interface Tables extends CompiledFile {
  readonly resources: CompiledResource[];
  readonly plans: CompiledPlan[];
  readonly parts: CompiledParts[];
}

function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** Such a value ships as it is written. The browser reads it, since a range may depend on what only a browser has. */
function isPlain({ kind }: AnyProperty): boolean {
  return !kind.holdsNodes && !kind.holdsResources;
}

/** Writes each plan and resource once, in the file that it comes from. What scenes share stays shared. */
class FileCompiler {
  readonly #catalog: Catalog;
  readonly #tables = new Map<ProjectFile, Tables>();
  readonly #places = new Map<object, { readonly file: ProjectFile; readonly index: number }>();
  readonly #unwritten: ResourceOrigin[] = [];

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  compile(file: ProjectFile): Tables {
    const known = this.#tables.get(file);
    if (known) return known;
    const needs = [...pathsNamedBy(this.#catalog, file).paths];
    const tables: Tables = { needs, resources: [], plans: [], parts: [] };
    this.#tables.set(file, tables);
    if (file.type === "resource") this.#resource(this.#catalog.resources.ofFile(file), file);
    if (file.type === "scene") {
      // Live nodes, so that each reference is resolved just as it is in development.
      const { root } = instantiate(this.#catalog, this.#catalog.planOf(file));
      this.#plan(root, file);
      root.node.free();
    }
    return tables;
  }

  /** Afterwards, since resources may form cycles and long chains. */
  writeResources(): void {
    for (const { resource, description, site } of this.#unwritten) {
      this.compile(site.file).resources[this.#places.get(resource)?.index ?? 0] = {
        // Even where the file gives none, so that the build sees which classes the game makes.
        type: this.#nameOf(description.type) || undefined,
        values: [...description.values].map(([{ name, property }, authored]) => [
          name,
          isPlain(property)
            ? authored.data
            : this.#spell(property, this.#catalog.resources.read(authored), site.file),
        ]),
        isLocal: description.isLocal || undefined,
      };
    }
  }

  #nameOf(type: Class | undefined): string {
    return this.#catalog.classes.nameOf(type) ?? "";
  }

  /** Where an object is written. The first call has `write` add it to a table of `home`, and return that table's length. */
  #pointer(object: object, from: ProjectFile, home: ProjectFile, write: (tables: Tables) => number): Pointer {
    const tables = this.compile(home);
    const place = this.#places.get(object) ?? { file: home, index: write(tables) - 1 };
    this.#places.set(object, place);
    return place.file === from ? place.index : [place.file.path, place.index];
  }

  #resource(resource: Resource, from: ProjectFile): Pointer {
    const origin = originOf(resource) as ResourceOrigin;
    return this.#pointer(resource, from, origin.site.file, ({ resources }) => {
      this.#unwritten.push(origin);
      return ++resources.length;
    });
  }

  #spell(property: AnyProperty, value: unknown, from: ProjectFile, root?: Instance): Data {
    return property.kind.write(value, {
      reference: (target) =>
        target instanceof Node
          ? (instanceOf(target)?.routeFrom(root) ?? null)
          : ((target as Resource).resourcePath ?? this.#resource(target as Resource, from)),
    });
  }

  #plan(instance: Instance, file: ProjectFile): Pointer {
    const { plan } = instance;
    // The scenes inside it go first, and so claim the plans that it shares with them.
    for (const base of plan.scene?.files ?? []) this.compile(base);
    const declaring = outerDeclaration(plan).site.file;
    return this.#pointer(plan, file, file, ({ plans }) =>
      plans.push({
        name: plan.name,
        type: this.#nameOf(plan.type),
        path: declaring === file ? undefined : declaring.path,
        values: unlessEmpty(this.#values(instance, file)),
        groups: unlessEmpty(plan.groups),
        children: unlessEmpty(instance.children.map((child) => this.#plan(child as Instance, file))),
        scene: plan.scene && this.#parts(plan.scene, file),
      }),
    );
  }

  #values(instance: Instance, file: ProjectFile): CompiledValue[] {
    const { byName } = schemaOfPlan(instance.plan);
    return instance.plan.values.flatMap((authored): CompiledValue[] => {
      const name = targetOf(authored);
      const property = byName.get(name)?.property;
      if (!property) return [];
      const giver = authored.site.file;
      const read = (): unknown =>
        this.#catalog.valueFor(instance, altered(authored, { property, known: undefined }), []);
      const data = isPlain(property)
        ? authored.data
        : this.#spell(property, read(), giver, instance.rootOf(giver) ?? instance);
      return [giver === file ? [name, data] : [name, data, giver.path]];
    });
  }

  #parts(scene: SceneParts, file: ProjectFile): Pointer {
    return this.#pointer(scene, file, file, ({ parts }) =>
      parts.push({
        paths: scene.files.map(({ path }) => path),
        exposed: [...scene.exposed].map(([name, exposure]) => [name, exposure.route, exposure.name]),
        connections: scene.connections.map(({ site: _site, ...connection }) => connection),
      }),
    );
  }
}

/** The compiled form of scene and resource files that have been loaded, and have no errors. */
export function compileFiles(catalog: Catalog, files: readonly ProjectFile[]): Map<string, CompiledFile> {
  const compiler = new FileCompiler(catalog);
  const compiled = new Map(files.map((file) => [file.path, compiler.compile(file)]));
  compiler.writeResources();
  return compiled;
}
