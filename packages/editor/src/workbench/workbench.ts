import { yamlCodec } from "#core/data.js";
import { SceneTree, type Node, type Store } from "#core/index.js";
import { detached } from "#core/inner/index.js";
import type { NodeKey } from "../model/node-keys.ts";
import type { OpenDocument } from "../model/open-document.ts";
import type { OpenScene } from "../model/open-scene.ts";
import { Workspace } from "../model/workspace.ts";
import { Previews } from "../preview/previews.ts";
import { Projection } from "../preview/projection.ts";
import { Editing } from "./editing.ts";
import { Extensions } from "./extensions.ts";
import { fileEditorFor } from "./file-editors.ts";
import { HangGuard } from "./hang-guard.ts";
import { Notices } from "./notices.ts";
import { Playing } from "./playing.ts";
import { loadPreferences, type Preferences } from "./preferences.ts";
import { Problems } from "./problems.ts";
import { ProjectCode } from "./project-code.ts";
import { Recovery } from "./recovery.ts";
import { carryingSelection } from "./reloaded-keys.ts";
import { Selection } from "./selection.ts";
import { EditorStorage } from "./storage.ts";
import { Tabs } from "./tabs.ts";
import { Tools } from "./tools.ts";
import { Settings } from "./settings.ts";

/** The state of one editor, with no pixels. It only makes its parts and connects them; each does one job. */
export class Workbench {
  readonly #ending = new AbortController();
  /** Aborts when the editor is destroyed. */
  readonly signal = this.#ending.signal;
  readonly notices = new Notices();
  readonly extensions = new Extensions();
  readonly projection = new Projection(new SceneTree({ editorHint: true }));
  readonly selection = new Selection(this);
  readonly editing = new Editing(this);
  readonly playing = new Playing(this);
  readonly settings = new Settings(this);
  readonly tools = new Tools(this);
  readonly code = new ProjectCode(this);
  readonly storage: EditorStorage;
  readonly preferences: Preferences;
  readonly workspace: Workspace;
  readonly previews: Previews;
  readonly tabs: Tabs;
  readonly problems: Problems;
  readonly recovery: Recovery;
  readonly hangGuard: HangGuard;

  constructor(store: Store, id: string) {
    this.storage = new EditorStorage(id);
    this.preferences = loadPreferences(this.storage);
    this.workspace = new Workspace(store, yamlCodec);
    this.previews = new Previews(this.workspace, this.projection);
    this.recovery = new Recovery(this.workspace, this.storage, this.signal);
    this.hangGuard = new HangGuard(this.storage, this.signal);
    this.problems = new Problems(this);
    this.tabs = new Tabs(
      this.workspace,
      () => {
        this.editing.finish();
        this.playing.stop();
        this.#beforeChange();
        this.#project([]);
      },
      (file) => !!fileEditorFor(this, file),
    );
    const { events } = this.workspace;
    events.on("changing", () => this.#beforeChange());
    events.on("changed", (documents) => this.#project(documents));
    events.on("failed", (error) => this.notices.attempt(() => Promise.reject(error)));
    carryingSelection(this);
    this.settings.follow();
    this.tools.follow();
  }

  /** The scene in the active tab, if it is one and can be read. */
  get scene(): OpenScene | undefined {
    return this.projection.root ? this.tabs.active?.scene : undefined;
  }

  nodeAt(key: NodeKey): Node | undefined {
    return this.projection.instances.get(key)?.node;
  }

  destroy(): void {
    if (this.signal.aborted) return;
    this.editing.finish();
    this.playing.stop();
    this.#ending.abort();
    this.workspace.events.all.clear();
    this.projection.clear();
  }

  #beforeChange(): void {
    this.hangGuard.watch();
    this.previews.beforeChange();
    this.projection.beforeChange();
  }

  #project(edited: readonly OpenDocument[]): void {
    detached(() => {
      // An unsaved edit must never be out of sight.
      for (const document of edited)
        if (document.isDirty && !this.tabs.isInTable(document)) this.tabs.show(document);
      this.projection.update(
        this.workspace.catalog,
        this.tabs.staged?.document.file,
        edited.some(({ file }) => file.type === "resource"),
      );
      this.selection.reveal();
      this.previews.afterChange();
      this.problems.checkSoon();
    });
  }
}
