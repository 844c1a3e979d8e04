import { isBehindModal } from "../controls/modal.ts";
import type { Vec2 } from "../properties/geometry.ts";
import { describeValue } from "../properties/property.ts";
import { didYouMean } from "../properties/suggestion.ts";
import { checkArgument, refuseArgument } from "../reactive/arguments.ts";
import { untracked } from "../reactive/context.ts";
import { addCleanup, DESCRIBE, IS_RELEASED, removeCleanup } from "../reactive/owner.ts";
import { Pending } from "../reactive/pending.ts";
import { ref, type Ref } from "../reactive/ref.ts";
import { isBinding } from "../resources/input-binding.ts";
import { bindingOf, DEVICES, type Switch } from "../tree/devices.ts";
import type { Input } from "../tree/input.ts";
import { STATE } from "../tree/node-state.ts";
import { Node } from "../tree/node.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import { viewFor } from "../tree/tree-parts.ts";
import { unapply } from "../properties/transform.ts";
import { SETTINGS } from "../tree/tree-settings.ts";

/** The project's input actions, as keys. `toolmode-env.d.ts` fills it in. */
export interface ProjectActions {}

/** The name of one of the project's input actions. Any text will do until the types have been generated. */
export type ActionName = keyof ProjectActions extends never ? string : keyof ProjectActions & string;

type Bindings = ReadonlyMap<string, readonly string[]>;

const rebindings = new WeakMap<SceneTree, Ref<Bindings>>();

function reboundIn(tree: SceneTree): Ref<Bindings> {
  let rebound = rebindings.get(tree);
  if (!rebound) {
    rebindings.set(tree, (rebound = ref<Bindings>(new Map())));
    tree[DEVICES].isBound = (name) =>
      untracked(() => namesIn(tree).some((action) => bindingsIn(tree, action)?.includes(name)));
  }
  return rebound;
}

const namesIn = (tree: SceneTree): string[] => [
  ...new Set([...(tree[SETTINGS].value?.inputActions.keys() ?? []), ...reboundIn(tree).value.keys()]),
];

const bindingsIn = (tree: SceneTree, action: string): readonly string[] | undefined =>
  reboundIn(tree).value.get(action) ?? tree[SETTINGS].value?.inputActions.get(action);

/**
 * The project's input actions, as one node sees them. A node that is behind a dialog, or in no tree, sees none pressed.
 *
 * @example
 * readonly input = inputActions(this);
 * protected override onProcess(seconds: number): void {
 *   if (this.input.wasPressed("jump")) this.jump();
 * }
 */
export class InputActions {
  readonly #node: Node;

  constructor(node: Node) {
    this.#node = node;
  }

  /** The names of all actions. */
  get names(): readonly ActionName[] {
    const { tree } = this.#node;
    return tree ? namesIn(tree) : [];
  }

  /** Where the mouse is, or a finger that no control has, in the node's global space. It follows the camera too. */
  get pointer(): Vec2 {
    const [point, view] = [this.#node.tree?.[DEVICES].pointer.value ?? { x: 0, y: 0 }, viewFor(this.#node)];
    return view ? unapply(point, view) : point;
  }

  /** Whether any of the action's keys or buttons is down. */
  isDown(action: ActionName): boolean {
    return this.#switchesOf(action).some(({ isDown }) => isDown);
  }

  /** Whether it went down since the last frame, even if it is up again. In a fixed step, since the last step. */
  wasPressed(action: ActionName): boolean {
    return this.#changed(action, true);
  }

  /** Whether it went up since the last frame, or the last fixed step. */
  wasReleased(action: ActionName): boolean {
    return this.#changed(action, false);
  }

  /** From 0 to 1. A stick or a trigger starts from 0 at the edge of the dead zone. */
  strength(action: ActionName): number {
    return Math.max(
      0,
      ...this.#switchesOf(action).map((each) =>
        each.name.startsWith("Gamepad") ? this.#pastDeadZone(each.value) : each.value,
      ),
    );
  }

  /** From -1 to 1: the strength of the second action, less that of the first. */
  axis(negative: ActionName, positive: ActionName): number {
    return this.strength(positive) - this.strength(negative);
  }

  /** A direction that is at most 1 long, so that a diagonal is no faster. A stick's dead zone is round. */
  vector(left: ActionName, right: ActionName, up: ActionName, down: ActionName): Vec2 {
    const vectorOf = (isStick: boolean): Vec2 => {
      const [l = 0, r = 0, u = 0, d = 0] = [left, right, up, down].map((action) =>
        Math.max(
          0,
          ...this.#switchesOf(action).map(({ name, value }) =>
            name.startsWith("Gamepad") === isStick ? value : 0,
          ),
        ),
      );
      const length = Math.hypot(r - l, d - u);
      const scale = length && (isStick ? this.#pastDeadZone(length) : Math.min(1, length)) / length;
      return { x: (r - l) * scale + 0, y: (d - u) * scale + 0 };
    };
    const keys = vectorOf(false);
    return keys.x !== 0 || keys.y !== 0 ? keys : vectorOf(true);
  }

  /** Whether an event of `onInput` or `guiInput` is a press of one of the action's keys or mouse buttons. */
  isPressedBy(event: Input, action: ActionName): boolean {
    if (typeof event?.accept !== "function")
      refuseArgument("isPressedBy", "event", event, "an event that onInput was given");
    const isPress =
      event.type === "pointerdown" || event.type === "wheel" || (event.type === "keydown" && !event.repeat);
    return this.bindingsOf(action).includes(bindingOf(event) ?? "") && isPress;
  }

  /** Holds an action down from code, as an on-screen button does, until this node releases it or is freed. */
  press(action: ActionName, strength = 1): void {
    checkArgument("press", "strength", strength, "a number");
    const devices = this.#tree("press")[DEVICES];
    untracked(() => this.bindingsOf(action));
    const held = heldBy(this.#node);
    const set = (value: number): void => devices.set(`\0${action}`, this.#node[STATE].serial, value);
    held.set(action, () => set(0));
    set(Math.max(0, Math.min(strength || 0, 1)));
  }

  /** Ends this node's `press`. */
  release(action: ActionName): void {
    untracked(() => this.bindingsOf(action));
    heldBy(this.#node).get(action)?.();
  }

  /** The keys and buttons of an action. Whatever calls it follows the answer. */
  bindingsOf(action: ActionName): readonly string[] {
    const { tree } = this.#node;
    const bindings = tree ? bindingsIn(tree, action) : [];
    if (bindings) return bindings;
    const fix =
      didYouMean(String(action), this.names) ||
      (tree?.[SETTINGS].value
        ? " Add it to Input Actions in the project settings."
        : " Give the tree the project's settings, or call rebind first.");
    throw new Error(`There is no input action ${describeValue(action)}.${fix}`);
  }

  /** Gives an action other keys and buttons, for the whole tree. Without a list, it has those of the settings again. */
  rebind(action: ActionName, bindings?: readonly string[]): void {
    checkArgument("rebind", "action", action, "a string");
    if (bindings !== undefined) checkArgument("rebind", "bindings", bindings, ["a string"]);
    const wrong = bindings?.find((name) => !(isBinding(name) as boolean));
    if (wrong !== undefined)
      refuseArgument(
        "rebind",
        "bindings",
        wrong,
        "names of keys or buttons, such as KeyW, Space, MouseLeft or GamepadA",
      );
    const rebound = reboundIn(this.#tree("rebind"));
    const next = new Map(untracked(() => rebound.value));
    if (bindings) next.set(action, Object.freeze([...bindings]));
    else next.delete(action);
    rebound.value = next;
  }

  /**
   * Takes the next key or button that goes down, which nothing else then gets, and resolves with its name. With Escape it
   * resolves with undefined, and so it does if another call takes over. It rejects with an `AbortError` if the node is freed.
   */
  nextBinding(): Promise<string | undefined> {
    const [node, devices, pending] = [
      this.#node,
      this.#tree("nextBinding")[DEVICES],
      new Pending<string | undefined>(),
    ];
    const end = (): void => {
      devices.interceptor = undefined;
      removeCleanup(node, abort);
    };
    const abort = (): void => (
      end(),
      pending.abort(`${node[DESCRIBE]()} was freed before a key was pressed.`)
    );
    devices.interceptor?.("Escape");
    devices.interceptor = (name) => {
      if (!isBinding(name)) return false;
      end();
      pending.resolve(name === "Escape" ? undefined : name);
      return true;
    };
    addCleanup(node, abort);
    return pending.promise;
  }

  #tree(caller: string): SceneTree {
    const { tree } = this.#node[STATE];
    if (tree) return tree;
    throw new Error(
      `${caller} needs ${this.#node[DESCRIBE]()} to be in a tree. Call it in onReady or later.`,
    );
  }

  #pastDeadZone(value: number): number {
    const deadZone = this.#node.tree?.[SETTINGS].value?.deadZone ?? 0.2;
    return Math.max(0, Math.min(1, (value - deadZone) / (1 - deadZone)));
  }

  #switchesOf(action: string): Switch[] {
    const [bindings, devices] = [this.bindingsOf(action), this.#node.tree?.[DEVICES]];
    if (!devices || isBehindModal(this.#node)) return [];
    void devices.changes.value;
    return [...devices.switches.values()].filter(
      ({ name, source }) =>
        name === `\0${action}` || bindings.includes(name) || bindings.includes(`${name}:${source}`),
    );
  }

  /** A second key going down or up does not change an action that another key holds. */
  #changed(action: string, toDown: boolean): boolean {
    const switches = this.#switchesOf(action);
    const { edges = [], since = 0, until = 0 } = this.#node.tree?.[DEVICES] ?? {};
    let downAfter = switches.filter(({ isDown }) => isDown).length;
    for (let i = edges.length - 1, edge = edges[i]; edge && edge.time > since; edge = edges[--i]) {
      if (!switches.includes(edge.of)) continue;
      if (edge.isDown === toDown && downAfter === Number(toDown) && edge.time <= until) return true;
      downAfter += edge.isDown ? -1 : 1;
    }
    return false;
  }
}

const presses = new WeakMap<Node, Map<string, () => void>>();

/** For each action that a node has pressed, the function that releases it. */
function heldBy(node: Node): Map<string, () => void> {
  const held = presses.get(node) ?? new Map<string, () => void>();
  if (!presses.has(node) && !node[IS_RELEASED]) addCleanup(node, () => held.forEach((release) => release()));
  presses.set(node, held);
  return held;
}

/** The input actions as a node sees them. With a tree, as its root does. */
export function inputActions(from: Node | SceneTree): InputActions {
  const node = from instanceof SceneTree ? from.root : from;
  checkArgument("inputActions", "node", node, Node);
  return new InputActions(node);
}
