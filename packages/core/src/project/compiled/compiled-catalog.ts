import { nameClass } from "../../properties/class-names.ts";
import type { Data } from "../../properties/data.ts";
import { construct } from "../../properties/property-host.ts";
import { AnyProperty, type Class, type Kind } from "../../properties/property.ts";
import { schemaOf, type Slot } from "../../properties/schema.ts";
import { assignValues } from "../../properties/values.ts";
import { guard } from "../../reactive/owner.ts";
import { RESOURCE_PATH, type Resource } from "../../resources/resource.ts";
import type { Node } from "../../tree/node.ts";
import type { Problem, ProjectFile, Site } from "../project-file.ts";
import type { Instance } from "../scenes/instance.ts";
import { PackedScene, SOURCE } from "../scenes/packed-scene.ts";
import { planAt, schemaOfPlan, type Plan, type Route, type SceneParts } from "../scenes/plan.ts";
import type { SceneCatalog } from "../scenes/scene-catalog.ts";
import { resetFor, type Authored } from "../values/authored.ts";
import type { CompiledFile, CompiledParts, CompiledPlan, CompiledResource, Pointer } from "./format.ts";

export interface CompiledModule {
  readonly compiled: CompiledFile;
  readonly classes: Readonly<Record<string, Class>>;
}

/** One reading of a compiled file. To instancing, which only compares files and names them, it is a `ProjectFile`. */
export class LoadedFile {
  readonly path: string;
  readonly top: Site = { file: this as unknown as ProjectFile, identity: undefined, path: [] };
  /** What has been made from each item of its tables, and from the whole of it. */
  readonly made = new Map<object, unknown>();
  arrival: Promise<void> | undefined;
  compiled!: CompiledFile;
  /** For an image or a font: makes its resource. */
  asset: (() => Resource) | undefined;

  constructor(path: string) {
    this.path = path;
  }
}

function loaded(file: ProjectFile): LoadedFile {
  return file as unknown as LoadedFile;
}

function once<Made>(file: LoadedFile, source: object, make: () => Made): Made {
  if (!file.made.has(source)) file.made.set(source, make());
  return file.made.get(source) as Made;
}

function read(
  { kind, options }: AnyProperty,
  data: Data,
  refer: (data: Data, kind: Kind) => unknown,
): unknown {
  const given = kind.read(data, {
    nested: (_, inner, item) => read(inner, item, refer),
    reference: (target) => refer(target, kind),
  });
  return kind.check(given, options);
}

/** Makes plans and resources from compiled files. The build has checked them, so nothing here does. */
export class CompiledCatalog implements SceneCatalog {
  readonly files = new Map<string, LoadedFile>();
  readonly #classes = new Map<string, Class>();
  /** As in development, all resources are constructed before any is given its references. */
  #unlinked: (() => unknown)[] | undefined;

  add(file: LoadedFile, { compiled, classes }: CompiledModule): void {
    file.compiled = compiled;
    for (const [name, type] of Object.entries(classes)) {
      this.#classes.set(name, type);
      nameClass(type, name);
    }
  }

  /** The resource that a whole file stands for. */
  resourceOf(file: LoadedFile): Resource {
    const resource = once(file, file, () =>
      file.asset
        ? file.asset()
        : file.compiled.plans.length > 0
          ? Object.assign(new PackedScene(), { [SOURCE]: { catalog: this, file: file.top.file } })
          : undefined,
    );
    return !resource
      ? this.#resource(file, 0)
      : Object.assign(resource as Resource, { [RESOURCE_PATH]: file.path });
  }

  planOf(file: ProjectFile): Plan {
    return this.#plan(loaded(file), loaded(file).compiled.plans.length - 1);
  }

  valueFor(instance: Instance, { property, data, site }: Authored): unknown {
    return read(property, data, (target, kind) =>
      kind.holdsNodes
        ? (instance.rootOf(site.file) ?? instance).at(target as Route)?.node
        : this.#referenced(loaded(site.file), target, kind),
    );
  }

  report(problems: readonly Problem[]): void {
    for (const { site, message } of problems) console.warn(`${site.file.path}  ${message}`);
  }

  /** By its own path a file means itself, even if it was read past the cache. */
  #fileFor(from: LoadedFile, path = from.path): LoadedFile {
    return path === from.path ? from : (this.files.get(path) as LoadedFile);
  }

  #follow(from: LoadedFile, pointer: Pointer): [LoadedFile, number] {
    return typeof pointer === "number" ? [from, pointer] : [this.#fileFor(from, pointer[0]), pointer[1]];
  }

  #referenced(from: LoadedFile, target: Data, kind: Kind): Resource {
    return typeof target === "string"
      ? this.resourceOf(this.#fileFor(from, target as string))
      : this.#resource(...this.#follow(from, target as Pointer), kind);
  }

  #resource(file: LoadedFile, index: number, kind?: Kind): Resource {
    const compiled = file.compiled.resources[index] as CompiledResource;
    const isOutermost = !this.#unlinked;
    const unlinked = (this.#unlinked ??= []);
    try {
      const resource = once(file, compiled, () => {
        const named = compiled.type ?? kind?.target;
        const type = (typeof named === "string" ? this.#classes.get(named) : named) as Class<Resource>;
        const schema = schemaOf(type);
        const given = compiled.values.map(([name, data]) => [schema.byName.get(name) as Slot, data] as const);
        const plain = given.filter(([slot]) => !slot.property.kind.holdsResources);
        const readAll = (entries: typeof given): [Slot, unknown][] =>
          entries.map(([slot, data]) => [
            slot,
            read(slot.property, data, (target, inner) => this.#referenced(file, target, inner)),
          ]);
        const made = construct(type, new Map(readAll(plain)));
        made.localToScene ||= !!compiled.isLocal;
        if (index === 0 && file.compiled.plans.length === 0) made[RESOURCE_PATH] = file.path;
        if (plain.length < given.length)
          unlinked.push(() =>
            guard(made, () => assignValues(made, new Map([...resetFor(schema, []), ...readAll(given)]))),
          );
        return made;
      });
      if (isOutermost) for (const link of unlinked) link();
      return resource;
    } finally {
      if (isOutermost) this.#unlinked = undefined;
    }
  }

  #plan(file: LoadedFile, index: number): Plan {
    const compiled = file.compiled.plans[index] as CompiledPlan;
    return once(file, compiled, () => {
      const { name, path, values = [], groups = [], children = [], scene } = compiled;
      const type = this.#classes.get(compiled.type) as Class<Node>;
      // Of a plan and its values, only what instancing reads.
      const plan = {
        name,
        type,
        typeName: compiled.type,
        declarations: [{ site: this.#fileFor(file, path).top }],
        values: values.map(([key, data, giver]) => {
          const { property } = schemaOf(type).byName.get(key) as Slot;
          return { name: key, data, property, site: this.#fileFor(file, giver).top };
        }),
        groups,
        children: children.map((child) => this.#plan(...this.#follow(file, child))),
      } as unknown as Plan;
      return scene === undefined ? plan : { ...plan, scene: this.#parts(plan, ...this.#follow(file, scene)) };
    });
  }

  #parts(root: Plan, file: LoadedFile, index: number): SceneParts {
    const compiled = file.compiled.parts[index] as CompiledParts;
    const site = file.top;
    return once(file, compiled, () => ({
      files: compiled.paths.map((path) => this.#fileFor(file, path).top.file),
      slots: new Map(),
      connections: compiled.connections.map((connection) => ({ ...connection, site })),
      exposed: new Map(
        compiled.exposed.map(([key, route, name]) => {
          const { kind, defaultValue, options } = (schemaOfPlan(planAt(root, route)).byName.get(name) as Slot)
            .property;
          return [
            key,
            { route, name, site, property: new AnyProperty(kind, defaultValue, options, { name }) },
          ];
        }),
      ),
    }));
  }
}
