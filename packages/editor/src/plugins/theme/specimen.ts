import { Control, Dialog, effect, PopupMenu, SceneTree, watch, type ThemedClass } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import { isClassName } from "./entries.ts";
import { html } from "../shared/html.ts";
import type { Session } from "./session.ts";
import { furnish, type State } from "./states.ts";

/** Room for what a control draws outside its rectangle. */
const MARGIN = 8;
/** The size of a control that asks for none. */
const FALLBACK_SIZE = { x: 64, y: 32 };
/** A component that is a whole screen is cut off here. */
const LARGEST = { x: 320, y: 240 };

/** While editing, only a tool takes input. This subclass has the same name, and so the same keys. */
function asTool({ type, names }: ThemedClass): new () => Control {
  const tool = class extends (type as unknown as typeof Control) {
    static override tool = true;
  };
  return Object.defineProperty(tool, "name", { value: names[0] });
}

/** Brings about a state with the input that would do so in a game. */
function act(tree: SceneTree, control: Control, { input }: State): void {
  tree.flush();
  control.minSize = {
    x: control.rect.width ? control.minSize.x : FALLBACK_SIZE.x,
    y: control.rect.height ? control.minSize.y : FALLBACK_SIZE.y,
  };
  tree.flush();
  const { width, height } = control.rect;
  const position = control.toGlobal({ x: Math.min(width / 2, 24), y: height / 2 });
  if (input === "hover" || input === "press") tree.input({ type: "pointermove", position });
  if (input === "press") tree.input({ type: "pointerdown", position });
  // The focus ring shows only once the keyboard is in use.
  if (input === "focus" || input === "open") tree.input({ type: "keydown", key: "Tab" });
  if (input === "focus" && control.focusable) control.grabFocus();
  if (input !== "open" || !(control instanceof PopupMenu)) return;
  // The menu that stays in place only gives the picture its size.
  control.modulate = "transparent";
  control.popup(control.globalPosition);
}

/** Shows one control in one state. Each has a tree of its own, since a tree has only one pointer and one focus. */
export function specimen(
  tile: HTMLElement,
  { editor, theme, keys, scope }: Session,
  themed: ThemedClass,
  state: State,
): Cleanup {
  // An open menu takes input only in a game.
  const tree = new SceneTree({
    editorHint: state.input !== "open",
    settings: editor.settings,
    viewportSize: LARGEST,
  });
  const holder = tree.root.addChild(new Control({ theme: theme.value, position: { x: MARGIN, y: MARGIN } }));
  const failure = html("p", { className: "tm-theme-failure" }, "Fails outside its scene");
  function fail(error: unknown): void {
    failure.title ||= error instanceof Error ? error.message : String(error);
    tile.append(failure);
  }
  tree.errored.connect(({ error }) => fail(error));
  try {
    const control = new (asTool(themed))();
    const ownVariant = control.themeVariant;
    furnish(control);
    Object.assign(control, state.values?.());
    holder.addChild(control);

    const owned = { owner: holder };
    watch(theme, (now) => (holder.theme = now), owned);
    effect(
      () =>
        (control.themeVariant =
          scope.value && !isClassName(keys.value, scope.value) ? scope.value : ownVariant),
      owned,
    );
    effect(() => {
      // A dialog fits itself to the viewport, so the viewport cannot follow it.
      if (control instanceof Dialog) return;
      const { x, y, width, height } = control.rect;
      tree.viewportSize = {
        x: Math.min(LARGEST.x, Math.max(0, x + width)) + 2 * MARGIN,
        y: Math.min(LARGEST.y, Math.max(0, y + height)) + 2 * MARGIN,
      };
    }, owned);
    // Layout must have settled first, and this may be running inside a flush.
    Promise.resolve()
      .then(() => control.isFreed || act(tree, control, state))
      .catch(fail);
  } catch (error) {
    fail(error);
    return () => holder.free();
  }
  const unmount = editor.mountTree(tile, tree);
  return () => (unmount(), holder.free());
}
