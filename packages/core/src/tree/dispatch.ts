import { unapply } from "../properties/transform.ts";
import { CLOCK } from "./clock.ts";
import { bindingOf, DEVICES, MOUSE_BUTTONS } from "./devices.ts";
import { runHook } from "./hooks.ts";
import { createInput, isRelease, sourceOf, typedKeys, type GamepadInit, type Input } from "./input.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";
import { runsWhile } from "./process-mode.ts";
import type { SceneTree } from "./scene-tree.ts";
import { ROUTER, viewFor } from "./tree-parts.ts";
import { MEMBERS } from "./tree-members.ts";
import { peekSetting } from "./tree-settings.ts";

/** An event as one node gets it: with a position that its `toLocal` takes, whatever the camera does. */
export function eventFor(node: Node, event: Input): Input {
  if (!("position" in event)) return event;
  const view = viewFor(node);
  if (!view) return event;
  return {
    ...event,
    position: unapply(event.screenPosition, view),
    get isAccepted() {
      return event.isAccepted;
    },
  };
}

/** The key that a part of a gamepad stands for among the controls. */
function keyFor(name: string): string | undefined {
  const direction = /^Gamepad(?:Dpad|LeftStick)(Up|Down|Left|Right)$/.exec(name)?.[1];
  return direction ? `Arrow${direction}` : { GamepadA: "Enter", GamepadB: "Escape" }[name];
}

/** Takes a tree's input to its nodes and controls, and what they leave to its input actions. */
export class Dispatcher {
  readonly #tree: SceneTree;
  /** For each key and pointer that is down, whether the tree was paused when it went down. */
  readonly #pausedAtPress = new Map<unknown, boolean>();
  /** For each part of a gamepad that is pushed far enough to be a key, whether it was taken as one. */
  readonly #pushed = new Map<string, boolean>();
  /** Those that were taken, and have not come back to rest. They must not count as pushed on the way. */
  readonly #spent = new Set<string>();

  constructor(tree: SceneTree) {
    this.#tree = tree;
  }

  send(event: Input): boolean {
    const tree = this.#tree;
    const devices = tree[DEVICES];
    const name = bindingOf(event);
    const isPress = !isRelease(event) && event.type !== "pointermove" && !("repeat" in event && event.repeat);
    if (isPress && name && devices.interceptor?.(name)) return true;
    if (tree[ROUTER]?.isTyping(event)) typedKeys.add(event);

    // A node that has had a press gets its release, also if a pause has stopped the node since.
    const { isPaused } = tree[CLOCK];
    const source = sourceOf(event);
    const wasPaused = isRelease(event) ? (this.#pausedAtPress.get(source) ?? isPaused) : isPaused;
    if (isRelease(event)) this.#pausedAtPress.delete(source);
    else if (isPress) this.#pausedAtPress.set(source, isPaused);
    for (const node of tree[MEMBERS].listening.inOrder(tree.root).toReversed()) {
      if (event.isAccepted || node[STATE].tree !== tree || tree[ROUTER]?.modal?.blocks(node, event)) continue;
      if (runsWhile(node, isPaused) || runsWhile(node, wasPaused))
        runHook(node, "onInput", eventFor(node, event));
    }
    tree[ROUTER]?.route(event);

    // A thumb on a control, such as a joystick, is not aiming.
    if (
      "pointerId" in event &&
      (event.pointerType !== "touch" || (!isRelease(event) && !tree[ROUTER]?.keeps(event)))
    )
      devices.pointer.value = event.screenPosition;
    const pointerId = "pointerId" in event ? event.pointerId : 0;
    if (isPress && name && !event.isAccepted && !tree[ROUTER]?.keeps(event)) devices.set(name, pointerId, 1);
    if (isRelease(event) || event.type === "wheel")
      for (const each of "pointerId" in event ? MOUSE_BUTTONS : [name ?? ""]) devices.set(each, pointerId, 0);
    return event.isAccepted;
  }

  sendGamepad({ name, value = 1, gamepad = 1, repeat = false }: GamepadInit): boolean {
    const { [DEVICES]: devices, [ROUTER]: router } = this.#tree;
    const [id, key] = [`${name}:${gamepad}`, keyFor(name)];
    const wasPushed = this.#pushed.has(id);
    // It has to come some way back before it counts again, since a stick trembles.
    const isPushed = value > (wasPushed ? 0.3 : 0.5);
    const press = (type: "keydown" | "keyup"): boolean => {
      const event = createInput({ type, key, code: name, repeat: wasPushed && isPushed });
      if (key) router?.routeForFocus(event);
      return event.isAccepted;
    };
    if (isPushed && !wasPushed) this.#pushed.set(id, !!devices.interceptor?.(name) || press("keydown"));
    else if (isPushed && repeat && this.#pushed.get(id)) press("keydown");
    else if (!isPushed && wasPushed) press("keyup");
    const isTaken = this.#pushed.get(id) ?? false;
    const deadZone = peekSetting(this.#tree, "deadZone") ?? 0.2;
    if (!isPushed) this.#pushed.delete(id);
    if (isTaken && value > deadZone) this.#spent.add(id);
    else if (value <= deadZone || (isPushed && !isTaken)) this.#spent.delete(id);
    devices.set(name, gamepad, this.#spent.has(id) ? 0 : value, deadZone);
    return isTaken;
  }
}
