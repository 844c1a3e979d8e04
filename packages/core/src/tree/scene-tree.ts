import { checkArgument } from "../reactive/arguments.ts";
import { bool } from "../properties/kinds/bool.ts";
import { float } from "../properties/kinds/number.ts";
import { ZERO, type Rect, type Vec2 } from "../properties/geometry.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { asProperty, checkValue, describeValue, type Class } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";
import { flush } from "../reactive/queue.ts";
import { ref, type Ref } from "../reactive/ref.ts";
import { Signal } from "../reactive/signal.ts";
import { Clock, CLOCK } from "./clock.ts";
import { Devices, DEVICES } from "./devices.ts";
import { Dispatcher } from "./dispatch.ts";
import { ROUTER, SHOWN_AREA, STAGE, type Router, type TreeStage } from "./tree-parts.ts";
import { SETUP_OBSERVER, type SetupObserver } from "./hooks.ts";
import { createInput, type GamepadInit, type InputInit } from "./input.ts";
import { enterTree } from "./lifecycle.ts";
import { AREA_RESIZED } from "./node-state.ts";
import { Node } from "./node.ts";
import { estimateText, type TextMeasurer } from "../resources/text-measurer.ts";
import { createBus, EVENTS, type TreeEvents } from "./tree-events.ts";
import { MEMBERS, TreeMembers } from "./tree-members.ts";
import { followSettings, SETTINGS } from "./tree-settings.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";

export const TEXT_MEASURER = Symbol("textMeasurer");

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
const PAUSED = asProperty(bool(), "paused");
const TIME_SCALE = asProperty(float(1, { min: 0 }), "timeScale");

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
  [ROUTER]: Router | undefined;
  [STAGE]: TreeStage | undefined;
  /** The part of the root's space that was last drawn. */
  readonly [SHOWN_AREA]: Ref<Rect | undefined> = ref(undefined);
  readonly [CLOCK]: Clock = new Clock(this);
  readonly [DEVICES] = new Devices();
  readonly #dispatcher: Dispatcher = new Dispatcher(this);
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

  /** While it is true, only nodes whose `processMode` says so get frames and input. */
  get paused(): boolean {
    return this[CLOCK].paused.value;
  }

  set paused(isPaused: boolean) {
    this[CLOCK].paused.value = this[CLOCK].isPaused = checkValue(
      PAUSED,
      isPaused,
      () => "SceneTree.paused",
    ) as boolean;
    this[MEMBERS].framesChanged();
    this[ROUTER]?.controlsMoved();
  }

  /** Multiplies the time that nodes get. At 0.5, the game runs at half speed. */
  get timeScale(): number {
    return this[CLOCK].timeScale.value;
  }

  set timeScale(scale: number) {
    this[CLOCK].timeScale.value = checkValue(TIME_SCALE, scale, () => "SceneTree.timeScale") as number;
  }

  /** The project settings that it was made with. */
  get settings(): ProjectSettings | undefined {
    return this[SETTINGS].value;
  }

  /**
   * Advances one frame: takes the fixed steps that are due, and then calls `onProcess`, parents first. `mount` does this
   * from the application's ticker, with at most a tenth of a second.
   */
  process(seconds: number): void {
    this[CLOCK].advance(seconds);
  }

  /**
   * Offers an event to `onInput`, last node first, then to the controls, and then to the input actions. Returns whether
   * a node or a control accepted it. `mount` does this for the application's pointer, keyboard and gamepads.
   */
  input(init: InputInit | GamepadInit): boolean {
    checkArgument("tree.input", "event.type", init?.type, "a string");
    if ("position" in init) checkArgument("tree.input", "event.position", init.position, "a point, { x, y }");
    return untracked(() =>
      init.type === "gamepad" ? this.#dispatcher.sendGamepad(init) : this.#dispatcher.send(createInput(init)),
    );
  }

  /** The nodes in a group, in tree order. With `type`, only those of that class. */
  getNodesInGroup<Found extends Node = Node>(group: string, type?: Class<Found>): readonly Found[] {
    if (type) checkArgument("getNodesInGroup", "type", type, "a class");
    const nodes = this[MEMBERS].group(group).inOrder(this.root);
    return (type ? nodes.filter((node) => node instanceof type) : nodes) as readonly Found[];
  }
}
