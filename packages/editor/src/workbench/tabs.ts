import { ref } from "#core/index.js";
import { fileTypeOf, projectPath, type ProjectFile } from "#core/inner/index.js";
import type { NodeKey } from "../model/node-keys.ts";
import type { OpenDocument } from "../model/open-document.ts";
import { OpenScene } from "../model/open-scene.ts";
import { EditError } from "../model/transaction.ts";
import type { Workspace } from "../model/workspace.ts";
import { isLarge, Loading } from "./loading.ts";
import { Table } from "./table.ts";

/** Where the scene's origin is in the viewport, and how large a unit of it is. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

/** An open file, and how the user has it in view. */
export class Tab {
  readonly document: OpenDocument;
  /** Undefined for a resource. */
  readonly scene: OpenScene | undefined;
  /** For a registry. */
  readonly table: Table | undefined;
  readonly #workspace: Workspace;
  readonly selection = ref<readonly NodeKey[]>([]);
  /** The rows of the scene tree that the user has opened or closed. */
  readonly expanded = ref<ReadonlyMap<NodeKey, boolean>>(new Map());
  /** Undefined until the scene has first been framed. */
  readonly camera = ref<Camera | undefined>(undefined);

  constructor(workspace: Workspace, document: OpenDocument) {
    this.document = document;
    this.scene = document.file.type === "scene" ? new OpenScene(workspace, document) : undefined;
    this.table = document.file.type === "registry" ? new Table(workspace, document) : undefined;
    this.#workspace = workspace;
  }

  /** The documents with unsaved edits that it shows. A table shows those of its entries. */
  get unsaved(): OpenDocument[] {
    const { table } = this;
    return (table ? this.#workspace.documents.filter((each) => table.holds(each)) : [this.document]).filter(
      ({ isDirty }) => isDirty,
    );
  }
}

/** The open files. */
export class Tabs {
  readonly loading: Loading;
  readonly #workspace: Workspace;
  readonly #onSwitch: () => void;
  readonly #hasEditor: (file: ProjectFile) => boolean;
  readonly #all = ref<readonly Tab[]>([]);
  /** The tabs by when they were last active, latest first. */
  readonly #recent = ref<readonly Tab[]>([]);

  constructor(workspace: Workspace, onSwitch: () => void, hasEditor: (file: ProjectFile) => boolean) {
    this.#workspace = workspace;
    this.#onSwitch = onSwitch;
    this.#hasEditor = hasEditor;
    this.loading = new Loading(workspace);
    workspace.events.on("settled", (document) => {
      const tab = this.#all.value.find((other) => other.document === document);
      if (tab && !workspace.documents.includes(document)) this.close(tab);
    });
  }

  get all(): readonly Tab[] {
    return this.#all.value;
  }

  get active(): Tab | undefined {
    return this.#recent.value[0];
  }

  /** The scene in the viewport. It stays while a resource is being edited, so that the edits show in it. */
  get staged(): Tab | undefined {
    return this.#recent.value.find((tab) => tab.scene);
  }

  /** Whether a file is a document, or else of a type that a plugin has an editor for. */
  async canOpen(path: string): Promise<boolean> {
    return (
      this.#workspace.isDocument(path) ||
      (!!fileTypeOf(path) && this.#hasEditor(await this.#workspace.prepare(path)))
    );
  }

  /** Opens a file, or finds its tab. A file that cannot be read gets a tab too, which says why. */
  async open(path: string, { inBackground = false } = {}): Promise<Tab> {
    if (!this.#workspace.isDocument(path) && !(await this.canOpen(path)))
      throw new EditError(
        `Cannot open ${path}: expected a .scene.yaml, a .res.yaml or a .registry.yaml file.`,
      );
    const workspace = this.#workspace;
    if (inBackground) return this.show(workspace.documentOf(await workspace.prepare(path)));
    return this.loading.load(projectPath(path), (file, isLatest) => {
      const tab = this.show(workspace.documentOf(file));
      if (isLatest) this.activate(tab);
      return tab;
    });
  }

  /** Gives a document a tab, without switching to it. */
  show(document: OpenDocument): Tab {
    const known = this.all.find((tab) => tab.document === document);
    if (known) return known;
    const tab = new Tab(this.#workspace, document);
    this.#all.value = [...this.all, tab];
    return tab;
  }

  /** Whether a document's edits can be seen in a table, so that it needs no tab of its own. */
  isInTable(document: OpenDocument): boolean {
    return (
      document.file.type === "resource" &&
      this.all.some(({ table }) => table && (table.holds(document) || document.unborn))
    );
  }

  /** Puts the tabs of these paths first, in this order. */
  arrange(paths: readonly string[]): void {
    const rank = ({ document }: Tab): number =>
      paths.includes(document.path) ? paths.indexOf(document.path) : paths.length;
    this.#all.value = this.all.toSorted((a, b) => rank(a) - rank(b));
  }

  /** Like `activate`, behind the progress bar if that takes making a large scene. */
  async switchTo(tab: Tab): Promise<void> {
    if (tab !== this.staged && isLarge(this.#workspace, tab.document.file))
      await this.open(tab.document.path);
    else this.activate(tab);
  }

  activate(tab: Tab): void {
    if (this.active !== tab) this.#putFirst([tab, ...this.#recent.value.filter((other) => other !== tab)]);
  }

  close(tab: Tab): void {
    this.#all.value = this.all.filter((other) => other !== tab);
    const recent = this.#recent.value.filter((other) => other !== tab);
    this.#putFirst(recent.length > 0 ? recent : this.all.slice(-1));
  }

  #putFirst(recent: readonly Tab[]): void {
    this.#recent.value = recent;
    this.#onSwitch();
  }
}
