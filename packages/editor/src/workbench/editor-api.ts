import { Menu } from "#core/controls/menus/menu.js";
import type { Resource } from "#core/resources/resource.js";
import type { Cleanup, Editor } from "./api.ts";
import type { Workbench } from "./workbench.ts";

/** The public face of a workbench. `onAdded` is told how to take away each thing that is added through it. */
export function createEditorApi(bench: Workbench, onAdded: (cleanup: Cleanup) => void = () => {}): Editor {
  const { extensions, editing, selection, tabs, workspace, projection } = bench;
  const added = (cleanup: Cleanup): Cleanup => (onAdded(cleanup), cleanup);
  async function load(path: string): Promise<Resource> {
    const file = await workspace.prepare(path);
    if (file.error) throw file.error;
    return workspace.library.resources.ofFile(file);
  }
  return {
    get path() {
      return tabs.active?.document.path ?? null;
    },
    get root() {
      return projection.root?.node ?? null;
    },
    get selection() {
      return selection.nodes;
    },
    get isDirty() {
      return workspace.documents.some((document) => document.isDirty);
    },
    get tool() {
      return extensions.toolId.value;
    },
    set tool(id) {
      extensions.toolId.value = id;
    },
    select: (nodes) => selection.set(nodes.flatMap((node) => projection.keyOf(node) ?? [])),
    open: async (path) => void (await tabs.open(path)),
    load: load as Editor["load"],
    edit: (label, body) => editing.run(label, (edit) => void body(edit)),
    beginEdit: (label) => editing.begin(label),
    undo: () => editing.travel("undo"),
    redo: () => editing.travel("redo"),
    save: () => editing.save(),
    addPanel(panel) {
      if (!["left", "right", "bottom"].includes(panel.dock))
        throw new TypeError(`The panel "${panel.id}" needs a dock: "left", "right" or "bottom".`);
      if (extensions.panels.all.some(({ id }) => id === panel.id))
        throw new Error(`There is a panel "${panel.id}" already. Give this one another id.`);
      return added(extensions.panels.add(panel));
    },
    addCommands(menu, items) {
      // Refuses a faulty item here, where the caller can be told, rather than in the menu bar.
      void new Menu(items, { onClash() {} });
      return added(extensions.commands.add({ menu, items }));
    },
    addField: (editor) => added(extensions.fields.add(editor)),
    addHandles: (handlesOf) => added(extensions.handles.add(handlesOf)),
    addTool(tool) {
      void new Menu([{ label: tool.label, shortcut: tool.shortcut }]);
      return added(extensions.tools.add(tool));
    },
    destroy: () => bench.destroy(),
  };
}
