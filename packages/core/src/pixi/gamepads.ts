import { UPDATE_PRIORITY, type Ticker } from "pixi.js";
import type { SceneTree } from "../tree/scene-tree.ts";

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

/** Gives a tree the changes of all gamepads, until `signal` aborts. They have no events, so each frame asks. */
export function bridgeGamepads(tree: SceneTree, ticker: Ticker | undefined, signal: AbortSignal): void {
  const held = new Map<string, { name: string; gamepad: number; value: number; repeatsAt: number }>();
  function follow(pads: readonly (Gamepad | null)[]): void {
    const [gone, now] = [new Map(held), performance.now()];
    for (const pad of pads) {
      for (const [part, value] of pad ? valuesOf(pad) : []) {
        if (value === 0) continue;
        const [name, gamepad] = [`Gamepad${part}`, (pad as Gamepad).index + 1];
        const state = held.get(name + gamepad) ?? { name, gamepad, value: 0, repeatsAt: 0 };
        held.set(name + gamepad, state);
        gone.delete(name + gamepad);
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
  function connected(): (Gamepad | null)[] {
    try {
      return navigator.getGamepads();
    } catch {
      // A page that is not secure has none, and a frame may be refused them.
      return [];
    }
  }
  const poll = (): void => follow(connected());
  const start = (): void => void ticker?.remove(poll).add(poll, undefined, UPDATE_PRIORITY.HIGH);
  addEventListener("gamepadconnected", start, { signal });
  if (connected().some(Boolean)) start();
  signal.addEventListener("abort", () => (ticker?.remove(poll), follow([])));
}
