import {
  ref,
  untracked,
  type Edit,
  type MenuItem,
  type Node,
  type PropertyInfo,
  type Resource,
  type SceneTree,
} from "#core/index.js";
import type { Class, PropertyHost } from "#core/inner/index.js";
import type { ModuleProblem } from "../model/classes.ts";
import type { Cleanup, FieldEditor, Handle, Panel, Tool } from "./api.ts";
import type {
  FieldButton,
  FileEditor,
  PropertyChange,
  NodeTool,
  OverlayShape,
  OverlayView,
  ValueField,
} from "./extension-points.ts";

export type AddedTool = Tool | (NodeTool & { readonly nodeClass: Class<Node> });

/** Puts parts of the editor's page in a plugin's elements. */
export interface Mounts {
  droppedFiles(event: DragEvent): Promise<string[]>;
  mountTree(element: HTMLElement, tree: SceneTree): Cleanup;
  mountField(element: HTMLElement, field: ValueField): Cleanup;
  mountInspector(
    element: HTMLElement,
    targetOf: () => PropertyHost | undefined,
    names?: readonly string[],
  ): Cleanup;
}

/** A list that things join and leave. Readers follow it. */
export class Contributions<Item> {
  readonly #items = ref<readonly { readonly item: Item }[]>([]);

  get all(): Item[] {
    return this.#items.value.map(({ item }) => item);
  }

  add(item: Item): Cleanup {
    const entry = { item };
    this.#items.value = [...untracked(() => this.#items.value), entry];
    return () =>
      void (this.#items.value = untracked(() => this.#items.value).filter((other) => other !== entry));
  }
}

/** All that plugins, and the editor's own parts, have added. */
export class Extensions {
  readonly panels = new Contributions<Panel>();
  readonly commands = new Contributions<{ readonly menu: string; readonly items: readonly MenuItem[] }>();
  readonly fields = new Contributions<FieldEditor>();
  readonly handles = new Contributions<(node: Node) => readonly Handle[]>();
  readonly tools = new Contributions<AddedTool>();
  readonly overlays = new Contributions<(view: OverlayView) => readonly OverlayShape[]>();
  readonly fileEditors = new Contributions<FileEditor>();
  readonly fieldButtons = new Contributions<
    (target: Node | Resource, info: PropertyInfo) => FieldButton | undefined
  >();
  readonly recorders = new Contributions<(change: PropertyChange, edit: Edit) => boolean>();
  /** What the callbacks of plugins have thrown. */
  readonly failures = new Contributions<ModuleProblem>();
  /** The shell provides this before any plugin runs. */
  declare mounts: Mounts;
}
