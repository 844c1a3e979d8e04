import type { Editor, EditorOptions } from "../workbench/api.ts";
import { launch } from "./launch.tsx";

/**
 * Puts the editor in an element, which it fills. Resolves once its files are open.
 *
 * @example
 * const editor = await createEditor(document.body, { store: new BrowserStore("levels"), classes: { Wall } });
 */
export async function createEditor(element: HTMLElement, options: EditorOptions): Promise<Editor> {
  if (!(element instanceof HTMLElement))
    throw new TypeError("createEditor needs the element to put the editor in.");
  if (typeof options?.store?.read !== "function")
    throw new TypeError('createEditor needs a store, such as { store: new BrowserStore("my-files") }.');
  const { classes = {}, libraries, plugins = [] } = options;
  const named = new Map(
    plugins.map((plugin, i) => [`Plugin ${i + 1}${plugin.name ? ` (${plugin.name})` : ""}`, plugin]),
  );
  const { editor, started } = launch(element, {
    ...options,
    loadCode: async () => ({ classes, libraries, plugins: named, problems: [] }),
  });
  await started;
  return editor;
}
