import { MemoryStore } from "toolmode";
import { createEditor } from "toolmode/editor";
import { check, leavesOf, pause, timedAsync } from "./measure.js";

export const PATH = "big.scene.yaml";

/** An editor, and the Pixi application in its viewport. */
export async function openEditor(files, options = { open: PATH }) {
  const element = document.body.appendChild(document.createElement("div"));
  element.style.cssText = "position: fixed; inset: 0";
  // Pixi's hook for developer tools.
  const started = new Promise((resolve) => (globalThis["__PIXI_APP_INIT__"] = resolve));
  const store = new MemoryStore(files);
  const editor = await createEditor(element, { store, id: String(Math.random()), ...options });
  const app = await started;
  await rest();
  return { editor, element, app, store, close: () => (editor.destroy(), element.remove()) };
}

/** Lets the editor draw, and do what it does after a pause. */
export async function rest(milliseconds = 200) {
  await new Promise(requestAnimationFrame);
  await pause(milliseconds);
}

/** The time of `body` and of all the script that it sets off before the next task, the panels' too. */
export async function scriptTime(body, restTime) {
  const time = await timedAsync(async () => {
    body();
    for (let turn = 0; turn < 20; turn++) await undefined;
  });
  await rest(restTime);
  return time;
}

/** Selects a rectangle of the reference scene, types a width into the inspector, and undoes that. */
export async function editOnce({ editor, element, app }, row, column) {
  const node = editor.root.children[row].children[column];
  // The first sprite is the game's background.
  const index = 1 + row * node.parent.childCount + column;
  const shownWidth = () => Math.round(leavesOf(app.stage)[index].width);
  const select = await scriptTime(() => editor.select([node]));
  check(element.querySelector(".tm-subject").textContent.startsWith(node.name), "the inspector's heading");
  const input = element.querySelector('[data-property="minSize"] input');
  const edit = await scriptTime(() => {
    input.value = "25";
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
  });
  check(shownWidth() === 25, "the edited rectangle");
  const undo = await scriptTime(() => editor.undo());
  check(shownWidth() === 10 && !editor.isDirty, "the rectangle after undo");
  return { edit, select, undo };
}
