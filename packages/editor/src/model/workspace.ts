import { ref, type LoadProgress, type Store } from "#core/index.js";
import {
  builtInClasses as builtIns,
  Catalog,
  ClassTable,
  createBus,
  Dependencies,
  equalData,
  FileCache,
  fileTypeOf,
  isAsset,
  pathsNamedBy,
  projectPath,
  SETTINGS_PATH,
  whyLibraryIsReadOnly,
  type Codec,
  type DataRecord,
  type FileKind,
  type ProjectExports,
  type ProjectFile,
} from "#core/inner/index.js";
import { FileKinds } from "./file-kinds.ts";
import { OpenDocument, sameBytes } from "./open-document.ts";

export type WorkspaceEvents = {
  /** Documents are about to get these contents. No component code has seen them yet. */
  changing: ReadonlyMap<OpenDocument, DataRecord>;
  /** Documents have changed. If the library is a new one, nothing that was made from the old one still counts. */
  changed: readonly OpenDocument[];
  /** A file is about to be read again. The listener may ask to be called once that is done. */
  replacing: (whenDone: () => void) => unknown;
  /** Changes from the disk are about to be merged with a document's unsaved edits, so an edit under way must end. */
  merging: OpenDocument;
  /** They have been, without a question. */
  merged: OpenDocument;
  /** A document has been saved, reloaded or dropped. */
  settled: OpenDocument;
  failed: unknown;
};

/** The files of a project as the editor has them, with unsaved edits, and what they mean with the current classes. */
export class Workspace {
  readonly files: FileCache;
  readonly events = createBus<WorkspaceEvents>();
  /** The files in the store that the project can load, its libraries' among them. */
  readonly paths = ref<readonly string[]>([]);
  readonly #catalog;
  readonly #revision = ref(0);
  readonly #documents = new Set<OpenDocument>();
  readonly #documentsByPath = new Map<string, OpenDocument>();
  /** Goes up when a document comes or goes. */
  readonly #openings = ref(0);
  /** The files that have been fetched with all that they need. */
  readonly #prepared = new WeakSet<ProjectFile>();
  #classes: ClassTable;
  #kinds: FileKinds;
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    store: Store,
    codec: Codec,
    classes: ProjectExports["classes"] = {},
    more: ProjectExports = {},
  ) {
    this.files = new FileCache(store, codec);
    this.#classes = new ClassTable(classes, builtIns, more);
    this.#kinds = new FileKinds(this.files, this.#classes);
    this.files.reader = this.#kinds.reader;
    this.#catalog = ref(new Catalog(this.files, this.#classes));
  }

  /** Whoever reads this follows every change to any document. */
  get catalog(): Catalog {
    void this.#revision.value;
    return this.#catalog.value;
  }

  get documents(): readonly OpenDocument[] {
    void this.#openings.value;
    return [...this.#documents];
  }

  /** What a file loads as. That of a file type is known once `paths` has it, or it has been fetched. */
  kindOf(path: string): FileKind | undefined {
    return this.#kinds.of(path) ?? this.files.get(path)?.parsed?.type.loadsAs;
  }

  /** The paths of the files that load as one kind. */
  pathsOf(kind: FileKind): string[] {
    return this.paths.value.filter((path) => this.kindOf(path) === kind);
  }

  /** Whether a path is that of a scene, a resource or a registry, in any type of file. */
  isDocument(path: string): boolean {
    return this.#classes.canLoad(path) && !isAsset(fileTypeOf(path));
  }

  /** The library that a file belongs to. */
  libraryOf(path: string): string | undefined {
    return this.#classes.libraryOf(path);
  }

  /** A file's name without its folders, and after that of its library. */
  shortNameOf(path: string): string {
    const library = this.libraryOf(path);
    const prefix = library === undefined ? "" : `${library}:`;
    return prefix + path.slice(prefix.length).replace(/.*\//, "");
  }

  /** Why a document cannot be edited, if it cannot. */
  whyReadOnly(path: string): string | undefined {
    const library = this.libraryOf(path);
    if (library !== undefined) return whyLibraryIsReadOnly(library);
    return fileTypeOf(path)
      ? undefined
      : "The file comes from another program, so it is read-only here. Change it there, and the editor follows.";
  }

  documentAt(path: string): OpenDocument | undefined {
    void this.#openings.value;
    return this.#documentsByPath.get(path);
  }

  documentOf(file: ProjectFile): OpenDocument {
    const known = this.documentAt(file.path);
    if (known) return known;
    const document = new OpenDocument(file);
    this.#documents.add(document);
    this.#documentsByPath.set(file.path, document);
    this.#openings.value++;
    return document;
  }

  /** Gives a document the file that its own has been moved to. */
  move(document: OpenDocument, file: ProjectFile): void {
    this.#documentsByPath.delete(document.path);
    this.#documentsByPath.set(file.path, document);
    document.update({ file });
  }

  drop(document: OpenDocument): void {
    document.history.clear(document);
    this.#documents.delete(document);
    this.#documentsByPath.delete(document.path);
    this.#openings.value++;
    this.events.emit("settled", document);
  }

  /** Whether a file has been fetched with all that it needs. */
  isPrepared(file: ProjectFile): boolean {
    return this.#prepared.has(file) || this.documentAt(file.path)?.file === file;
  }

  /** Fetches a file and all that it needs. A file that is missing or broken comes back with its error. */
  async prepare(given: string, onProgress?: (progress: LoadProgress) => void): Promise<ProjectFile> {
    const path = projectPath(given);
    for (;;) {
      await this.files.fetch([path]);
      const { catalog } = this;
      const file = this.files.get(path);
      const dependencies = file && new Dependencies(catalog, file);
      await dependencies?.fetch(undefined, onProgress);
      // With other classes, other values may be paths.
      if (!file || catalog.classes !== this.catalog.classes) continue;
      for (const needed of dependencies?.files ?? []) this.#prepared.add(needed);
      return file;
    }
  }

  /** `changed` are files that may now be of another type. */
  async refreshPaths(changed: readonly string[] = []): Promise<void> {
    for (const path of changed) this.#kinds.doubt(path);
    const listed = (await this.files.store.list?.()) ?? [];
    const kinds = this.#kinds;
    const paths = await kinds.loadable(listed);
    if (kinds !== this.#kinds) return this.refreshPaths();
    if (paths.join("\n") !== this.paths.value.join("\n")) this.paths.value = paths;
  }

  /** Gives documents new contents. Their resources, and then the preview, follow before this returns. */
  setData(contents: ReadonlyMap<OpenDocument, DataRecord>): void {
    this.events.emit("changing", contents);
    const documents = [...contents.keys()];
    const didAllFollow = [...contents]
      .map(([{ file }, data]) => this.catalog.edit(file, data))
      .every(Boolean);
    for (const document of documents) document.update();
    if (!didAllFollow) this.#catalog.value = new Catalog(this.files, this.catalog.classes);
    this.#announce(documents);
    const isUnprepared = (path: string): boolean => !this.#prepared.has(this.files.get(path) as ProjectFile);
    if (documents.some(({ file }) => [...pathsNamedBy(this.catalog, file).paths].some(isUnprepared))) {
      this.rebuild().catch((error: unknown) => this.events.emit("failed", error));
    }
  }

  /** Fetches all that a file needs. The file itself may be a reading that the workspace has not taken in yet. */
  async fetchFor(file: ProjectFile, catalog = new Catalog(this.files, this.#classes)): Promise<void> {
    const dependencies = new Dependencies(catalog, file);
    await dependencies.fetch();
    for (const needed of dependencies.files) this.#prepared.add(needed);
  }

  /** Makes all plans and resources anew, with other classes if given, once the files that they need are there. */
  async rebuild(classes?: ProjectExports["classes"], more: ProjectExports = {}): Promise<void> {
    if (classes) {
      this.#classes = new ClassTable(classes, builtIns, more);
      this.#kinds = new FileKinds(this.files, this.#classes);
      this.files.reader = this.#kinds.reader;
    }
    const trial = new Catalog(this.files, this.#classes);
    const afterwards = classes ? await this.#readAgain() : [];
    for (const file of this.#filesInUse) await this.fetchFor(file, trial);
    // Unless a later call with other classes has overtaken this one.
    if (trial.classes === this.#classes) this.#adopt(trial);
    for (const callback of afterwards) callback();
  }

  /** Puts other readings of files in place. Returns what to call once plans have been made from them. */
  takeIn(files: readonly ProjectFile[]): (() => void)[] {
    const afterwards: (() => void)[] = [];
    this.events.emit("replacing", (callback) => afterwards.push(callback));
    for (const file of files) {
      this.files.put(file);
      const document = this.documentAt(file.path);
      if (!document) continue;
      document.history.clear(document);
      document.stored = file.bytes;
      document.conflict.value = document.saveError.value = document.givenUp.value = undefined;
      document.update({ file, saved: file.data });
      this.events.emit("settled", document);
    }
    return afterwards;
  }

  /** What the files of libraries and of file types say depends on the project's code. None of them has edits. */
  async #readAgain(): Promise<(() => void)[]> {
    const all = [...this.files.all];
    const attached = new Set(all.flatMap(({ parsed }) => [...(parsed?.attachments.keys() ?? [])]));
    const known = all.filter(({ path }) => this.whyReadOnly(path) && !attached.has(path));
    // If the store cannot be reached, the old reading is the best there is.
    const fresh = await Promise.all(known.map((file) => this.files.read(file.path).catch(() => file)));
    const changed = fresh.filter((file, i) => {
      const { bytes, data, error, parsed } = known[i] as ProjectFile;
      const isSame =
        sameBytes(bytes, file.bytes) && equalData(data, file.data) && error?.message === file.error?.message;
      return !isSame || parsed !== file.parsed;
    });
    return changed.length > 0 ? this.takeIn(changed) : [];
  }

  /** Makes all plans and resources anew at once, and again if files turn out to be needed that are not there yet. */
  async renew(): Promise<void> {
    const catalog = new Catalog(this.files, this.catalog.classes);
    this.#adopt(catalog);
    if (this.#filesInUse.some((file) => new Dependencies(catalog, file).missing().length > 0))
      await this.rebuild();
  }

  /** Runs work on the store after all that was asked for before, so that a save and a reload never interleave. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }

  /** The open documents, and the settings, which the preview obeys whether they are open or not. */
  get #filesInUse(): ProjectFile[] {
    return [...this.documents.map(({ file }) => file), ...[this.files.get(SETTINGS_PATH) ?? []].flat()];
  }

  #adopt(catalog: Catalog): void {
    this.events.emit("changing", new Map());
    this.#catalog.value = catalog;
    this.#announce([]);
  }

  #announce(documents: readonly OpenDocument[]): void {
    this.#revision.value++;
    this.events.emit("changed", documents);
  }
}
