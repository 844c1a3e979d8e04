import { Menu, Node, Resource, type Edit } from "#core/index.js";
import { describeValue, extendsClass, listItems, type Class } from "#core/inner/index.js";
import type { Editor } from "./api.ts";
import type { Cleanup, NodeTool, OpenFile, ToolStep } from "./extension-points.ts";
import { checkShapes } from "./overlay-shapes.ts";
import { checkFunction, checkMembers, type PluginGuard } from "./plugin-guard.ts";
import type { Workbench } from "./workbench.ts";

type Additions = Pick<Editor, Extract<keyof Editor, `add${string}`>>;

function checkClass(caller: string, given: unknown, base: Class, example: string): void {
  if (typeof given !== "function" || !extendsClass(given as Class, base))
    throw new TypeError(`${caller} needs a class such as ${example}, not ${describeValue(given)}.`);
}

/** The methods by which a plugin adds things. Each checks its argument, and puts the callbacks behind `guard`. */
export function additions(
  { extensions }: Workbench,
  guard: PluginGuard,
  added: (cleanup: Cleanup) => Cleanup,
): Additions {
  return {
    addPanel(panel) {
      checkMembers("addPanel", panel, { mount: "function" });
      if (!["left", "right", "bottom"].includes(panel.dock))
        throw new TypeError(`The panel "${panel.id}" needs a dock: "left", "right" or "bottom".`);
      if (extensions.panels.all.some(({ id }) => id === panel.id))
        throw new Error(`There is a panel "${panel.id}" already. Give this one another id.`);
      return added(extensions.panels.add(panel));
    },
    addCommands(menu, items) {
      // Refuses a faulty item here, where the caller can be told, rather than in the menu bar.
      void new Menu(items, { onClash() {} });
      return added(extensions.commands.add({ menu, items: listItems(items, menu).map(([item]) => item) }));
    },
    addField(editor) {
      checkMembers("addField", editor, { matches: "function", mount: "function", mountCell: "function?" });
      return added(
        extensions.fields.add({
          matches: (info, target) => !!guard.attempt("A field's matches", () => editor.matches(info, target)),
          mount: (element, field) => guard.mount("A field", () => editor.mount(element, field)),
          mountCell:
            editor.mountCell &&
            ((element, cell) => guard.mount("A table cell", () => editor.mountCell?.(element, cell))),
        }),
      );
    },
    addFieldButton(buttonOf) {
      checkFunction("addFieldButton", buttonOf, "returns the button for a property");
      const what = "A field's button";
      return added(
        extensions.fieldButtons.add((target, info) =>
          guard.attempt(what, () => {
            const button = buttonOf(target, info);
            if (!button) return undefined;
            checkMembers("addFieldButton", button, { label: "string", symbol: "string", press: "function" });
            const { label, symbol, isPressed } = button;
            return { label, symbol, isPressed, press: (edit) => guard.run(what, () => button.press(edit)) };
          }),
        ),
      );
    },
    addRecorder(record) {
      checkFunction("addRecorder", record, "says whether it has taken a change");
      return added(
        extensions.recorders.add(
          (change, edit) => guard.run("A recorder", () => record(change, edit)) === true,
        ),
      );
    },
    addHandles(handlesOf) {
      checkFunction("addHandles", handlesOf, "returns the handles of a node");
      return added(extensions.handles.add(handlesOf));
    },
    addOverlay(shapesOf) {
      checkFunction("addOverlay", shapesOf, "returns the shapes to draw");
      return added(
        extensions.overlays.add(
          (view) => guard.attempt("An overlay", () => checkShapes(shapesOf(view))) ?? [],
        ),
      );
    },
    addTool(tool) {
      checkMembers("addTool", tool, { drag: "function" });
      const { id, label, shortcut } = tool;
      void new Menu([{ label, shortcut }]);
      const drag: typeof tool.drag = (step, edit) =>
        guard.run(`The tool "${label}"`, () => tool.drag(step, edit));
      return added(extensions.tools.add({ id, label, shortcut, drag }));
    },
    addNodeTool(nodeClass, given) {
      const [tool, callback] = [given as NodeTool, "function?" as const];
      checkClass("addNodeTool", nodeClass, Node, "Sprite2D first");
      checkMembers("addNodeTool", tool, {
        id: "string",
        label: "string",
        hover: callback,
        press: callback,
        drag: callback,
        release: callback,
        cancel: callback,
      });
      const { id, label, shortcut } = tool;
      void new Menu([{ label, shortcut }]);
      if (extensions.tools.all.some((other) => other.id === id))
        throw new Error(`There is a tool "${id}" already. Give this one another id.`);
      const what = `The tool "${label}"`;
      const editing = (name: "press" | "drag" | "release") => (step: ToolStep, edit: Edit) =>
        guard.run(what, () => tool[name]?.(step, edit));
      return added(
        extensions.tools.add({
          id,
          label,
          shortcut,
          icon: tool.icon,
          nodeClass,
          hover: (step) => guard.attempt(what, () => tool.hover?.(step)),
          press: editing("press"),
          drag: editing("drag"),
          release: editing("release"),
          cancel: () => guard.attempt(what, () => tool.cancel?.()),
        }),
      );
    },
    addFileEditor(editor) {
      checkMembers("addFileEditor", editor, { title: "string", mount: "function", matches: "function?" });
      const { title, resourceClass } = editor;
      if (resourceClass !== undefined)
        checkClass('The "resourceClass" of addFileEditor', resourceClass, Resource, "Theme");
      else if (!editor.matches)
        throw new TypeError(
          `The file editor "${title}" needs "resourceClass" or "matches", to say which files it is for.`,
        );
      const what = `The file editor "${title}"`;
      return added(
        extensions.fileEditors.add({
          title,
          resourceClass,
          get showsScene() {
            return guard.attempt(what, () => editor.showsScene);
          },
          matches: (path) => !editor.matches || !!guard.attempt(what, () => editor.matches?.(path)),
          mount: (element, file) => guard.mount(what, () => editor.mount(element, file as OpenFile<never>)),
        }),
      );
    },
  };
}
