import { checkArgument } from "../reactive/arguments.ts";
import { hook } from "../properties/hook.ts";
import { ZERO, type Vec2 } from "../properties/geometry.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { asProperty, checkValue, describeValue, type Class } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";
import { flush } from "../reactive/queue.ts";
import { ref, type Ref } from "../reactive/ref.ts";
import { Signal } from "../reactive/signal.ts";
import { runHook, SETUP_OBSERVER, type SetupObserver } from "./hooks.ts";
import { createInput, type Input, type InputInit } from "./input.ts";
import { enterTree } from "./lifecycle.ts";
import { AREA_RESIZED, STATE } from "./node-state.ts";
import { Node } from "./node.ts";
import { estimateText, type TextMeasurer } from "../resources/text-measurer.ts";
import { createBus, EVENTS, type TreeEvents } from "./tree-events.ts";
import { MEMBERS, TreeMembers } from "./tree-members.ts";
import { followSettings, SETTINGS } from "./tree-settings.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";

export const TEXT_MEASURER = Symbol("textMeasurer");
export const ROUTER = Symbol("router");

/** For `new SceneTree`. */
export interface SceneTreeOptions {
  /** Marks the tree as being edited: only tool nodes process and take input. */
  readonly editorHint?: boolean;
  /** The area that top-level controls anchor to, until the tree is mounted. */
  readonly viewportSize?: Vec2;
  /** Measures text while the tree is not mounted. */
  readonly measureText?: TextMeasurer;
  /** Gives the tree its default theme, fonts and texture filter, and the design size as its `viewportSize`. */
  readonly settings?: ProjectSettings;
}

const VIEWPORT_SIZE = asProperty(vec2(ZERO, { min: 0 }), "viewportSize");

/** Gives nodes their lifecycle. It needs no browser; `mount` shows it in a Pixi application. */
export class SceneTree {
  /** The node that all others are under. */
  readonly root: Node = new Node({ name: "root" });
  /** Whether the tree is being edited rather than played. */
  readonly isEditorHint: boolean;
  /** Emits what a node's hook or handler throws or rejects with. Logged if nobody listens. */
  readonly errored = new Signal<[event: { readonly node: Node; readonly error: unknown }]>();

  readonly [EVENTS] = createBus<TreeEvents>();
  readonly [MEMBERS]: TreeMembers = new TreeMembers(this);
  readonly [TEXT_MEASURER]: Ref<TextMeasurer>;
  readonly [SETTINGS]: Ref<ProjectSettings | undefined>;
  [SETUP_OBSERVER]: SetupObserver | undefined;
  /** Takes input to controls, once the tree has any that want it. */
  [ROUTER]:
    | {
        route(event: Input): void;
        controlsMoved(): void;
        modal?: { blocks(node: Node, event?: Input): boolean };
      }
    | undefined;
  readonly #viewportSize = ref(ZERO);

  constructor(options: SceneTreeOptions = {}) {
    checkArgument("new SceneTree", "options", options, {});
    const {
      editorHint = false,
      settings,
      viewportSize = settings?.designSize ?? ZERO,
      measureText = estimateText,
    } = options;
    if (settings !== undefined && !(settings?.fonts instanceof Map))
      throw new TypeError(
        `The settings of a SceneTree cannot be ${describeValue(settings)}. Load them from project.res.yaml.`,
      );
    this.isEditorHint = editorHint;
    this[SETTINGS] = ref(settings);
    this[TEXT_MEASURER] = ref(measureText);
    this.viewportSize = viewportSize;
    enterTree(this.root, this);
    followSettings(this);
  }

  /** The area that top-level controls anchor to. `mount` keeps it at the size of the screen. */
  get viewportSize(): Vec2 {
    return this.#viewportSize.value;
  }

  set viewportSize(size: Vec2) {
    const checked = checkValue(VIEWPORT_SIZE, size, () => "SceneTree.viewportSize") as Vec2;
    if (untracked(() => VIEWPORT_SIZE.kind.equals(checked, this.viewportSize))) return;
    this.#viewportSize.value = checked;
    this.root[AREA_RESIZED]();
  }

  /** Runs every queued update, layout and drawing now, in all trees, rather than on the next microtask. */
  flush(): void {
    flush();
  }

  /** Advances one frame: calls `onProcess`, parents first. `mount` does this from the application's ticker. */
  process(seconds: number): void {
    for (const node of untracked(() => this[MEMBERS].processing.inOrder(this.root))) {
      if (node[hook.process] && node[STATE].tree === this) runHook(node, hook.process, seconds);
      if (node[STATE].tree === this) runHook(node, "onProcess", seconds);
    }
  }

  /**
   * Offers an event to `onInput`, last node first, and then to the controls. Returns whether one accepted it.
   * `mount` does this for the application's pointer and keyboard.
   */
  input(init: InputInit): boolean {
    checkArgument("tree.input", "event.type", init?.type, "a string");
    if ("position" in init) checkArgument("tree.input", "event.position", init.position, "a point, { x, y }");
    const event = createInput(init);
    for (const node of untracked(() => this[MEMBERS].listening.inOrder(this.root)).toReversed()) {
      if (!event.isAccepted && node[STATE].tree === this && !this[ROUTER]?.modal?.blocks(node, event))
        runHook(node, "onInput", event);
    }
    untracked(() => this[ROUTER]?.route(event));
    return event.isAccepted;
  }

  /** The nodes in a group, in tree order. With `type`, only those of that class. */
  getNodesInGroup<Found extends Node = Node>(group: string, type?: Class<Found>): readonly Found[] {
    if (type) checkArgument("getNodesInGroup", "type", type, "a class");
    const nodes = this[MEMBERS].group(group).inOrder(this.root);
    return (type ? nodes.filter((node) => node instanceof type) : nodes) as readonly Found[];
  }
}
