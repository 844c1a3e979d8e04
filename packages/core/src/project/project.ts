import { checkSignal, checkArgument } from "../reactive/arguments.ts";
import type { Class } from "../properties/property.ts";
import { detached } from "../reactive/context.ts";
import { flush } from "../reactive/queue.ts";
import { Signal } from "../reactive/signal.ts";
import type { Resource } from "../resources/resource.ts";
import type { Texture2D } from "../resources/texture-2d.ts";
import { Node } from "../tree/node.ts";
import { diagnose } from "./checking.ts";
import { ClassTable } from "./class-table.ts";
import type { Codec } from "./codec.ts";
import { Dependencies, type LoadProgress } from "./dependencies.ts";
import { FileError, formatDiagnostic, type Diagnostic } from "./diagnostic.ts";
import { FileCache, unlessAborted } from "./file-cache.ts";
import { Catalog } from "./catalog.ts";
import { checkLoaded } from "./load-errors.ts";
import type { ProjectFile } from "./project-file.ts";
import type { Registry } from "./registry/registry.ts";
import type { PackedScene } from "./scenes/packed-scene.ts";
import { instanceOf } from "./scenes/instance.ts";
import type { Store } from "./stores/store.ts";
import type { FileType } from "./file-types/file-type.ts";

/** For `new Project`. */
export interface ProjectOptions {
  /** Where the files are. */
  readonly store: Store;
  /** Reads and writes the files: `yamlCodec` from `toolmode/data`. */
  readonly codec: Codec;
  /** Your node and resource classes, by the names that files use. A module's exports will do. */
  readonly classes?: Readonly<Record<string, unknown>>;
  /** Your own types of file, from `defineFileType`. Those among `classes` count too. */
  readonly fileTypes?: readonly FileType[];
  /** What each library exports, by its name. The store has its files, under paths such as `ui-kit:art/knob.png`. */
  readonly libraries?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
}

/** For `project.load`. */
export interface LoadOptions<Loaded = Resource> {
  /** The class that the file must hold. */
  readonly type?: Class<Loaded>;
  /**
   * By default a path loads to the same object each time. `"fresh"` reads the file again, to an object of its own.
   * `"replace"` also makes that the one that later loads get. The files that it refers to are shared either way.
   */
  readonly cache?: "reuse" | "fresh" | "replace";
  /** Cancels the load, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called as files arrive. */
  readonly onProgress?: (progress: LoadProgress) => void;
}

/** For `project.save`. */
export interface SaveOptions {
  /** Which resources to write in place although they have a file of their own, such as those that play has changed. */
  readonly embed?: (resource: Resource) => boolean;
}

export const CATALOG = Symbol("catalog");
export const BUILT_INS = Symbol("builtIns");

const projectsByLibrary = new WeakMap<object, BareProject>();

/** A project that only loads, and knows only the classes that it is given, so that a build can leave out the rest. */
export class BareProject {
  /** Emits each problem in a file once. Logged if nobody listens. */
  readonly diagnosed = new Signal<[diagnostic: Diagnostic]>();
  readonly [CATALOG]: Catalog;
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #checked = new WeakSet<ProjectFile>();

  constructor(options: ProjectOptions) {
    checkArgument("new Project", "options", options ?? {}, {
      classes: {},
      libraries: {},
      builtExtensions: ["a string"],
    });
    if (typeof options?.store?.read !== "function" || typeof options.codec?.read !== "function") {
      throw new TypeError(
        'A Project needs a store and a codec: new Project({ store, codec: yamlCodec }), with yamlCodec from "toolmode/data".',
      );
    }
    const { store, codec, classes = {} } = options;
    this[CATALOG] = new Catalog(
      new FileCache(store, codec),
      new ClassTable(classes, this[BUILT_INS], options),
      (diagnostic) => this.#note(diagnostic),
    );
    projectsByLibrary.set(this[CATALOG], this);
  }

  get [BUILT_INS](): Readonly<Record<string, unknown>> {
    return {};
  }

  /** The project that a node, or the nearest node above it that came from a scene, was loaded by. */
  static of(node: Node): BareProject | null {
    checkArgument("Project.of", "node", node, Node);
    for (let at: Node | null = node; at; at = at.parent) {
      const instance = instanceOf(at);
      if (instance) return projectsByLibrary.get(instance.catalog) ?? null;
    }
    return null;
  }

  /** The problems found so far in the files that were loaded. */
  get diagnostics(): readonly Diagnostic[] {
    return [...this.#diagnostics.values()];
  }

  /**
   * Loads a file and all that it needs. The resources are ready when it resolves.
   * It rejects with a `FileError` if this file cannot be used at all; lesser problems become diagnostics.
   */
  load(path: `${string}.scene.yaml`, options?: LoadOptions<PackedScene>): Promise<PackedScene>;
  load(
    path: `${string}.${"png" | "jpg" | "jpeg" | "gif" | "webp" | "avif" | "svg"}`,
    options?: LoadOptions<Texture2D>,
  ): Promise<Texture2D>;
  load<Entry extends Resource = Resource>(
    path: `${string}.registry.yaml`,
    options?: LoadOptions<Registry>,
  ): Promise<Registry<Entry>>;
  load<Loaded extends Resource = Resource>(path: string, options?: LoadOptions<Loaded>): Promise<Loaded>;
  async load(path: string, options: LoadOptions = {}): Promise<Resource> {
    checkArgument("Project.load", "options", options, { onProgress: "a function" });
    if (options.type) checkArgument("Project.load", "options.type", options.type, "a class");
    checkSignal("Project.load", options);
    const { type, cache = "reuse", signal, onProgress } = options;
    const catalog = this[CATALOG];
    const file = await this.#read(catalog.classes.pathToLoad(path), cache, signal);
    const dependencies = new Dependencies(catalog, file);
    await dependencies.fetch(signal, onProgress);
    if (file.type === "scene") catalog.scenes.compile(file);
    if (cache === "replace") catalog.files.put(file);

    const resource = detached(() => catalog.resources.ofFile(file));
    for (const needed of dependencies.files) {
      if (needed.error || this.#checked.has(needed)) continue;
      this.#checked.add(needed);
      for (const diagnostic of diagnose(catalog, needed)) this.#note(diagnostic);
    }
    checkLoaded(file.path, resource, type, file.data.type);
    flush();
    return resource;
  }

  /**
   * Writes a resource to a `.res.yaml` file, or a node and its children to a `.scene.yaml` file, as they are now.
   * Without a path, a resource goes back to its own file, which keeps its comments and spelling.
   */
  async save(_source: Resource | Node, path?: string, _options?: SaveOptions): Promise<void> {
    throw new FileError(
      path ?? "",
      'This project only loads. Use save from "toolmode/project", or a Project with a store that can write.',
    );
  }

  async #read(
    path: string,
    cache: LoadOptions["cache"],
    signal: AbortSignal | undefined,
  ): Promise<ProjectFile> {
    const { files } = this[CATALOG];
    await files.lastWrite;
    // What could not be used last time may have been mended since.
    for (const file of cache === "replace" ? [...files.all] : [files.get(path)])
      if (file?.error) await files.refetch(file.path, signal);
    if (cache === "reuse") while (!files.get(path)) await files.fetch([path], signal);
    const file =
      (cache === "reuse" && files.get(path)) || (await unlessAborted(files.read(path, signal), signal));
    if (file.error) throw file.error;
    return file;
  }

  #note(diagnostic: Diagnostic): void {
    const line = formatDiagnostic(diagnostic);
    if (this.#diagnostics.has(line)) return;
    this.#diagnostics.set(line, diagnostic);
    if (this.diagnosed.connections.length === 0) console.warn(line);
    this.diagnosed.emit(diagnostic);
  }
}
