import { UPDATE_PRIORITY, type Application } from "pixi.js";
import { checkArgument } from "../reactive/arguments.ts";
import { SceneTree } from "../tree/scene-tree.ts";

/** In the order of the standard layout. */
const BUTTONS =
  "A B X Y LeftShoulder RightShoulder LeftTrigger RightTrigger Select Start LeftStick RightStick DpadUp DpadDown DpadLeft DpadRight Home".split(
    " ",
  );
/** In milliseconds, as for a key that is held. */
const REPEAT = { after: 400, every: 110 };

function valuesOf({ buttons, axes }: Gamepad): [name: string, value: number][] {
  const sticks = axes.slice(0, 4).flatMap((value, i): [string, number][] => {
    const stick = i < 2 ? "LeftStick" : "RightStick";
    return [
      [stick + (i % 2 ? "Up" : "Left"), Math.max(0, -value)],
      [stick + (i % 2 ? "Down" : "Right"), Math.max(0, value)],
    ];
  });
  return [...buttons.map(({ value }, i): [string, number] => [BUTTONS[i] ?? `Button${i}`, value]), ...sticks];
}

interface Held {
  readonly name: string;
  readonly gamepad: number;
  value: number;
  repeatsAt: number;
}

const heldIn = new WeakMap<SceneTree, Map<string, Held>>();

function follow(tree: SceneTree, pads: readonly Gamepad[]): void {
  const held = heldIn.get(tree) ?? new Map<string, Held>();
  const [gone, now] = [new Map(held), performance.now()];
  heldIn.set(tree, held);
  for (const pad of pads) {
    for (const [part, value] of valuesOf(pad).filter((entry) => entry[1] > 0)) {
      const [name, gamepad] = [`Gamepad${part}`, pad.index + 1];
      const id = `${name}:${gamepad}`;
      const state = held.get(id) ?? { name, gamepad, value: 0, repeatsAt: 0 };
      held.set(id, state);
      gone.delete(id);
      if (state.value <= 0.5) state.repeatsAt = now + REPEAT.after;
      const repeat = now > state.repeatsAt && /(?:Up|Down|Left|Right)$/.test(name);
      if (repeat) state.repeatsAt = now + REPEAT.every;
      if (repeat || value !== state.value)
        tree.input({ type: "gamepad", name, gamepad, repeat, value: (state.value = value) });
    }
  }
  for (const [id, { name, gamepad }] of gone)
    if (held.delete(id)) tree.input({ type: "gamepad", name, gamepad, value: 0 });
}

function connected(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => !!pad);
  } catch {
    // A page that is not secure has none, and a frame may be refused them.
    return [];
  }
}

/** Gives a tree the changes of all gamepads since the last call. `mount` does this in each frame, unless `input` is off. */
export function pollGamepads(tree: SceneTree): void {
  checkArgument("pollGamepads", "tree", tree, SceneTree);
  follow(tree, connected());
}

/** Polls from the time that there is a gamepad, until `signal` aborts. */
export function bridgeGamepads(tree: SceneTree, app: Application, signal: AbortSignal): void {
  const poll = (): void => pollGamepads(tree);
  const start = (): void => void app.ticker?.remove(poll).add(poll, undefined, UPDATE_PRIORITY.HIGH);
  addEventListener("gamepadconnected", start, { signal });
  if (connected().length > 0) start();
  signal.addEventListener("abort", () => (app.ticker?.remove(poll), follow(tree, [])));
}
