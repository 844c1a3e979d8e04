import { inputActions, SceneTree } from "#core/index.js";
import { pollGamepads } from "#core/pixi.js";

/** Resolves with the name of the next key or button, or with undefined if the user thinks better of it. */
export function listenForBinding(signal: AbortSignal): Promise<string | undefined> {
  const tree = new SceneTree();
  const binding = inputActions(tree).nextBinding();
  const options = { capture: true, passive: false, signal };
  const take = (event: Event): void => (event.preventDefault(), event.stopImmediatePropagation());
  const escape = new Promise<string>((resolve) =>
    addEventListener(
      "keydown",
      (event) => {
        take(event);
        // A game takes Escape to cancel this, but it is the usual key for a pause.
        if (event.code === "Escape") resolve(event.code);
        else tree.input({ type: "keydown", key: event.key, code: event.code, repeat: event.repeat });
      },
      options,
    ),
  );
  addEventListener(
    "wheel",
    (event) => (take(event), tree.input({ type: "wheel", delta: { x: 0, y: event.deltaY } })),
    options,
  );
  addEventListener(
    "pointerdown",
    (event) => {
      // A click anywhere else is a change of mind.
      if (!(event.target instanceof Element && event.target.closest(".tm-listening")))
        return tree.input({ type: "keydown", key: "Escape" });
      take(event);
      // The rest of this click must do nothing either.
      const rest = new AbortController();
      for (const type of ["click", "auxclick", "contextmenu", "mouseup"])
        addEventListener(type, take, { capture: true, signal: rest.signal });
      addEventListener("pointerup", () => setTimeout(() => rest.abort()), { capture: true, once: true });
      return tree.input({ type: "pointerdown", button: event.button });
    },
    options,
  );
  signal.addEventListener("abort", () => tree.input({ type: "keydown", key: "Escape" }));
  const timer = setInterval(() => pollGamepads(tree), 16);
  signal.addEventListener("abort", () => clearInterval(timer));
  return Promise.race([binding, escape]);
}
