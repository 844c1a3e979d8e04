import type {
  Edit,
  MenuItems,
  Node,
  PackedScene,
  ProjectSettings,
  PropertyInfo,
  Resource,
  SceneTree,
  Store,
  Texture2D,
  Vec2,
} from "#core/index.js";
import type { Class } from "#core/inner/index.js";
import type { Preview } from "../preview/previews.ts";
import type {
  Cleanup,
  DragStep,
  FieldButton,
  FileEditor,
  PropertyChange,
  NodeTool,
  OverlayShape,
  OverlayView,
  ValueField,
} from "./extension-points.ts";

export type { Cleanup, DragStep };

/** Extends an editor. What it adds is taken away again when its code is reloaded. */
export type EditorPlugin = (editor: Editor) => Cleanup | void;

export type BuiltInPanel = "scene" | "files" | "inspector" | "problems";

/** For `createEditor`. */
export interface EditorOptions {
  /** Where the files are read and saved. */
  readonly store: Store;
  /** Your node and resource classes, by the names that files use, and your file types. A module's exports will do. */
  readonly classes?: Readonly<Record<string, unknown>>;
  /** What each library exports, by its name. The store has its files, under paths such as `ui-kit:art/knob.png`. */
  readonly libraries?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** The file to open. By default, those that were open last time. */
  readonly open?: string;
  /** Which of the built-in panels to show. All by default. */
  readonly panels?: readonly BuiltInPanel[];
  /** Run in this order, once the classes are known. */
  readonly plugins?: readonly EditorPlugin[];
  /** Tells this editor's layout and unsaved edits from those of others on the same site. By default, the store's `id`. */
  readonly id?: string;
}

/** An edit that lasts, such as a drag. Each change shows at once, and together they are one undo step. */
export interface Gesture {
  /** Makes changes, and shows them. */
  change(body: (edit: Edit) => void): void;
  /** Ends it, as one undo step. */
  commit(): void;
  /** Takes back all its changes. */
  cancel(): void;
}

/** A panel of your own, at one edge of the editor. */
export interface Panel {
  /** Its size is remembered under this. */
  readonly id: string;
  /** Its heading. */
  readonly title: string;
  /** The edge that it sits at. */
  readonly dock: "left" | "right" | "bottom";
  /** The height that it starts with, in pixels. */
  readonly height?: number;
  /** Fills `element`, and may return a function that cleans up. */
  mount(element: HTMLElement): Cleanup | void;
}

/** One property in the inspector. Read it inside `watch` to follow it. */
export interface Field {
  /** The property, as the inspector would show it. */
  readonly info: Readonly<PropertyInfo>;
  /** The value, or that of the first node if several are selected. */
  readonly value: unknown;
  /** Whether the selected nodes have different values. */
  readonly isMixed: boolean;
  /** Give this `id` to your input, so that the property's name labels it. */
  readonly inputId: string;
  /** Shows a value without ending the undo step, as while dragging. */
  preview(value: unknown): void;
  /** Ends the undo step, with `value` if one is given. */
  commit(value?: unknown): void;
  /** Takes back what was previewed. */
  cancel(): void;
}

/** A field of your own, for the properties that it matches. */
export interface FieldEditor {
  /** Whether this field is for a property. */
  matches(info: Readonly<PropertyInfo>, target: Node | Resource): boolean;
  /** Fills `element`, and may return a function that cleans up. */
  mount(element: HTMLElement, field: Field): Cleanup | void;
  /** Draws the value in a cell of a registry's table, in place of its text. Read `cell.value` inside `watch`. */
  mountCell?(element: HTMLElement, cell: Pick<Field, "info" | "value">): Cleanup | void;
}

/** A point of a selected node that can be dragged. */
export interface Handle {
  /** Its tooltip, and the name of the undo step. */
  readonly label: string;
  /** In the node's space. */
  readonly position: Vec2;
  /** A CSS cursor. */
  readonly cursor?: string;
  /** Called for each move, all in one undo step. Points are in the node's space as that was when the drag began. */
  drag(step: DragStep, edit: Edit): void;
}

/** Takes the pointer in the viewport, in place of selecting. */
export interface Tool {
  /** What `editor.tool` is while it is active. */
  readonly id: string;
  /** Its name in the bar, and that of its undo steps. */
  readonly label: string;
  /** Written as in a menu, such as `B`. */
  readonly shortcut?: string;
  /** Called for the press and for each move until the release, all in one undo step. Points are in the scene's space. */
  drag(step: DragStep, edit: Edit): void;
}

/** A running editor. Whatever reads its properties inside `watch` follows their changes. */
export interface Editor {
  /** The path of the file in the active tab. */
  readonly path: string | null;
  /** The live root of the scene on show. An edit may replace live nodes, so look them up again after one. */
  readonly root: Node | null;
  /** The live nodes that are selected. */
  readonly selection: readonly Node[];
  /** Whether any file has unsaved edits. */
  readonly isDirty: boolean;
  /** Whether a game is running in place of the scene. Nothing can be undone meanwhile, so a panel should not edit. */
  readonly isPlaying: boolean;
  /** The classes of nodes and resources, built-in ones too, by the names that files use. */
  readonly classes: ReadonlyMap<string, Class<Node | Resource>>;
  /** The project's settings with unsaved edits, or the defaults if it has none. */
  readonly settings: ProjectSettings;
  /** The id of the active tool, or null for selecting. */
  tool: string | null;

  /** Replaces the selection. */
  select(nodes: readonly Node[]): void;
  /** Opens a scene, a resource or a registry in a tab, or another file that has a `FileEditor`. */
  open(path: string): Promise<void>;
  /** Loads a file as the editor has it, with unsaved edits, to use as a value in an edit. */
  load(path: `${string}.scene.yaml`): Promise<PackedScene>;
  load(path: `${string}.${"png" | "jpg" | "jpeg" | "gif" | "webp" | "avif" | "svg"}`): Promise<Texture2D>;
  load(path: string): Promise<Resource>;
  /** The path of the file that an edit to a resource goes to, if it is in one. */
  fileOf(resource: Resource): string | undefined;
  /** The paths of the files that a drop carries. Those from outside the project are copied into it first. */
  droppedFiles(event: DragEvent): Promise<string[]>;
  /** Changes files, as one undo step. If `body` throws, nothing has changed. */
  edit(label: string, body: (edit: Edit) => void): void;
  /** Begins an edit that lasts, such as a drag. */
  beginEdit(label: string): Gesture;
  /** Makes a layer of values that are shown on live nodes and resources, and never saved. */
  beginPreview(): Preview;
  /** Takes back the last step of the active tab. */
  undo(): void;
  /** Makes again the step that was last undone. */
  redo(): void;
  /** Saves every file that has unsaved edits. */
  save(): Promise<void>;

  /** Adds a panel to one of the docks. */
  addPanel(panel: Panel): Cleanup;
  /** Adds items to the menu of that name, and so to the command palette. */
  addCommands(menu: string, items: MenuItems): Cleanup;
  /** Puts a field of your own in place of the inspector's. The last that matches wins. */
  addField(editor: FieldEditor): Cleanup;
  /** `handlesOf` is asked for the selected node, and again when what it read changes. */
  addHandles(handlesOf: (node: Node) => readonly Handle[]): Cleanup;
  /** Adds a tool to the viewport's bar. */
  addTool(tool: Tool): Cleanup;
  /** Adds a tool that is in the bar only while one node of a class is selected. */
  addNodeTool<Target extends Node>(nodeClass: Class<Target>, tool: NodeTool<Target>): Cleanup;
  /** Draws shapes over the scene. `shapesOf` is asked again when what it read changes. */
  addOverlay(shapesOf: (view: OverlayView) => readonly OverlayShape[]): Cleanup;
  /** Shows a type of file in a view of your own. The last that matches wins. */
  addFileEditor<Content extends Resource = Resource>(editor: FileEditor<Content>): Cleanup;
  /** Adds a button to rows of the inspector. `buttonOf` is asked again when what it read changes. */
  addFieldButton(
    buttonOf: (target: Node | Resource, info: Readonly<PropertyInfo>) => FieldButton | undefined,
  ): Cleanup;
  /**
   * Offers `record` each value that moving, a handle or the inspector is about to write. If it returns true, the value is
   * not written. While there is a recorder, those gestures start from previewed values.
   */
  addRecorder(record: (change: PropertyChange, edit: Edit) => boolean): Cleanup;

  /** Fills `element` with the inspector's field for one value. */
  mountField<Value>(element: HTMLElement, field: ValueField<Value>): Cleanup;
  /** Fills `element` with the inspector's rows for a live node or resource: all of them, or those in `names`. */
  mountInspector(
    element: HTMLElement,
    targetOf: () => Node | Resource | null | undefined,
    names?: readonly string[],
  ): Cleanup;

  /** Adds a canvas to `element` that shows a tree of your own at its `viewportSize`. It sends the tree no input or time. */
  mountTree(element: HTMLElement, tree: SceneTree): Cleanup;

  /** Takes the editor off the page. Unsaved edits are kept for the next editor with the same `id`. */
  destroy(): void;
}
