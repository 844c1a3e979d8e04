import type { Edit, Node, Property, Rect, Resource, Vec2 } from "#core/index.js";
import type { Class } from "#core/inner/index.js";

/** Undoes what was set up. */
export type Cleanup = () => void;

/** Where a drag has got to. */
export interface DragStep {
  /** Where the pointer is. */
  readonly point: Vec2;
  /** The point of the step before, which for the first is where the drag began. */
  readonly previous: Vec2;
  /** Where the drag began. */
  readonly start: Vec2;
  /** Whether Shift is down. */
  readonly shiftKey: boolean;
  /** Whether Alt is down. */
  readonly altKey: boolean;
}

/** Where the pointer is for a `NodeTool`. Points are in the node's space, as that was at the press. */
export interface ToolStep<Target extends Node = Node> extends DragStep {
  /** The selected node, as it is now. */
  readonly node: Target;
  /** The button that began the stroke: 0 for the main one, and 2 for the other. While hovering, -1. */
  readonly button: number;
  /** Whether Control is down. */
  readonly ctrlKey: boolean;
  /** Whether Command, or the Windows key, is down. */
  readonly metaKey: boolean;
  /** How many of the node's units one pixel of the screen covers, to tell whether the pointer is near something. */
  readonly pixelSize: number;
}

/** A tool that is on offer while one node of its class is selected. A stroke, from press to release, is one undo step. */
export interface NodeTool<Target extends Node = Node> {
  /** What `editor.tool` is while it is active. */
  readonly id: string;
  /** Its name in the bar, and that of its undo steps. */
  readonly label: string;
  /** Written as in a menu, such as `B`. */
  readonly shortcut?: string;
  /** Shown in the bar in place of the label: an SVG path, drawn as lines in a square of 24. */
  readonly icon?: string;
  /** Called as the pointer moves with no button down, and with null when it leaves, a stroke begins or the tool ends. */
  hover?(step: ToolStep<Target> | null): void;
  /** Called when a button goes down. */
  press?(step: ToolStep<Target>, edit: Edit): void;
  /** Called after `press`, and for each move until the release. */
  drag?(step: ToolStep<Target>, edit: Edit): void;
  /** Called when the button goes up. */
  release?(step: ToolStep<Target>, edit: Edit): void;
  /** Called in place of `release` when the stroke has been taken back, as by Escape. */
  cancel?(): void;
}

/** The viewport, as an overlay sees it. */
export interface OverlayView {
  /** How many pixels of the screen one unit of the scene covers. */
  readonly zoom: number;
  /** The part of the scene that is on show. */
  readonly area: Rect;
}

/** One thing that an overlay draws. Places are in the scene's space, or the node's. Widths and text keep their size at any zoom. */
export type OverlayShape = {
  /** The node in whose space the shape is. */
  readonly node?: Node;
  /** The CSS colour of its outline, or of its text. */
  readonly color?: string;
  /** The CSS colour inside it. None by default. */
  readonly fill?: string;
  /** The width of its outline, in pixels of the screen. 1 by default. */
  readonly width?: number;
  /** Whether its outline is dashed. */
  readonly dashed?: boolean;
  /** A CSS class for its SVG element. */
  readonly className?: string;
} & (
  | { readonly kind: "line" | "polygon"; readonly points: readonly Vec2[] }
  | { readonly kind: "rect"; readonly area: Rect }
  | { readonly kind: "circle"; readonly position: Vec2; readonly radius: number }
  | { readonly kind: "dot" | "cross"; readonly position: Vec2; readonly size?: number }
  | { readonly kind: "text"; readonly position: Vec2; readonly text: string }
);

/** The file that a `FileEditor` shows. */
export interface OpenFile<Content extends Resource = Resource> {
  /** From the project folder. */
  readonly path: string;
  /** What the file holds, with unsaved edits. Reloading replaces it, so read it inside `watch`, and do not keep it. */
  readonly resource: Content;
}

/** Shows a type of file in its tab. It needs `resourceClass`, `matches` or both. */
export interface FileEditor<Content extends Resource = Resource> {
  /** What a screen reader calls it. */
  readonly title: string;
  /** It is for files that hold this class, or one that extends it. */
  readonly resourceClass?: Class<Content>;
  /** Whether it is for the file at a path. */
  matches?(path: string): boolean;
  /** Keeps the viewport above it, if a scene is open, so that edits can be seen at work. It may be a getter. */
  readonly showsScene?: boolean;
  /** Fills `element`, and may return a function that cleans up. */
  mount(element: HTMLElement, file: OpenFile<Content>): Cleanup | void;
}

/** A value to show in the inspector's own field. The field follows what its functions read. */
export interface ValueField<Value = unknown> {
  /** What it is called on screen. */
  readonly label: string;
  /** Its kind and its options, such as `prop.int(1, { min: 1 })`. */
  readonly property: Property<Value, unknown, boolean>;
  /** Gives the value to show. */
  get(): Value;
  /** Takes a new value. What it does with `edit` during one gesture is one undo step. */
  set(value: Value, edit: Edit): void;
  /** Whether the value is set rather than inherited. While it is, the field has a button that calls `reset`. */
  isSet?(): boolean;
  /** Takes the value back. */
  reset?(edit: Edit): void;
}

/** A small button beside the name of a property in the inspector. */
export interface FieldButton {
  /** Its tooltip, the name of its undo step, and what a screen reader calls it. */
  readonly label: string;
  /** The character that it shows, such as `◆`. */
  readonly symbol: string;
  /** Makes it a toggle, and says whether it is on. */
  readonly isPressed?: boolean;
  /** Runs on a click. With several nodes selected, the button of each runs, all in one undo step. */
  press(edit: Edit): void;
}

/** A value that a gesture is about to give to a property. */
export interface PropertyChange {
  /** The live node or resource. */
  readonly target: Node | Resource;
  /** The name of the property. */
  readonly name: string;
  /** The new value. */
  readonly value: unknown;
}
