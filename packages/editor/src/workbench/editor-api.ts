import { computed, Node, Resource, SceneTree } from "#core/index.js";
import {
  AnyProperty,
  describeValue,
  originOf,
  PropertyHost,
  sharedOriginal,
  type Class,
} from "#core/inner/index.js";
import type { Preview } from "../preview/previews.ts";
import { additions } from "./additions.ts";
import type { Editor } from "./api.ts";
import type { Cleanup, ValueField } from "./extension-points.ts";
import { checkFunction, checkMembers, PluginGuard } from "./plugin-guard.ts";
import type { Workbench } from "./workbench.ts";

function checkElement(caller: string, element: unknown): void {
  if (!(element instanceof HTMLElement))
    throw new TypeError(`${caller} needs the element to fill first, not ${describeValue(element)}.`);
}

function guardedField(guard: PluginGuard, field: ValueField): ValueField {
  checkMembers("mountField", field, {
    label: "string",
    get: "function",
    set: "function",
    isSet: "function?",
    reset: "function?",
  });
  const { label, property } = field;
  if (!(property instanceof AnyProperty) || property.kind.name === "action")
    throw new TypeError(
      `mountField needs "property" to be such as prop.int(0), not ${describeValue(property)}.`,
    );
  if (property.kind.holdsNodes)
    throw new TypeError(
      "A reference to a node belongs to the node that has it. Show that with mountInspector.",
    );
  const what = `The field "${label}"`;
  return {
    label,
    property,
    get: () => guard.run(what, () => field.get()),
    set: (value, edit) => guard.run(what, () => field.set(value, edit)),
    isSet: () => !!field.reset && !!guard.attempt(what, () => field.isSet?.() ?? true),
    reset: (edit) => guard.run(what, () => field.reset?.(edit)),
  };
}

/**
 * The public face of a workbench. `onAdded` is told how to take away each thing that is added through it, and `file`
 * is what the failures of its callbacks are listed under.
 */
export function createEditorApi(
  bench: Workbench,
  onAdded: (cleanup: Cleanup) => void = () => {},
  file = "",
): Editor {
  const { extensions, editing, selection, tabs, workspace, projection } = bench;
  const guard = new PluginGuard(bench, file, onAdded);
  // A plugin adds and removes these all the time, so only those that are still there are kept.
  const live = new Set<Cleanup>();
  let isUnplugged = false;
  onAdded(() => {
    isUnplugged = true;
    for (const cleanup of live) cleanup();
  });
  function added(cleanup: Cleanup): Cleanup {
    const remove = (): void => void (live.delete(remove) && cleanup());
    live.add(remove);
    // A timer or a promise may outlast its plugin.
    if (isUnplugged) remove();
    return remove;
  }
  function beginPreview(): Preview {
    const { set, authored, reset, end } = bench.previews.begin();
    return {
      set: (...given) => void (isUnplugged || (live.add(end), set(...given))),
      authored,
      reset,
      end: () => (live.delete(end), end()),
    };
  }
  async function load(path: string): Promise<Resource> {
    const loaded = await workspace.prepare(path);
    if (loaded.error) throw loaded.error;
    return workspace.catalog.resources.ofFile(loaded);
  }
  const classTable = computed(() => workspace.catalog.classes);
  const classes = computed(() => {
    const table = classTable.value;
    return new Map(
      [Node, Resource]
        .flatMap((base) => table.namesOf(base))
        .map((name) => [name, table.find(name) as Class<Node | Resource>]),
    );
  });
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
    get isPlaying() {
      return !!bench.playing.game.value;
    },
    get classes() {
      return classes.value;
    },
    get settings() {
      return bench.settings.current;
    },
    get tool() {
      return bench.tools.id;
    },
    set tool(id) {
      bench.tools.id = id;
    },
    select: (nodes) => selection.set(nodes.flatMap((node) => projection.keyOf(node) ?? [])),
    open: async (path) => void (await tabs.open(path)),
    load: load as Editor["load"],
    fileOf: (resource) =>
      resource instanceof Resource ? originOf(sharedOriginal(resource))?.site.file.path : undefined,
    droppedFiles: (event) => extensions.mounts.droppedFiles(event),
    edit: (label, body) => editing.run(label, (edit) => void body(edit)),
    beginEdit: (label) => editing.begin(label),
    beginPreview,
    undo: () => editing.travel("undo"),
    redo: () => editing.travel("redo"),
    save: () => editing.save(),
    ...additions(bench, guard, added),
    mountField(element, field) {
      checkElement("mountField", element);
      const guarded = guardedField(guard, field as ValueField);
      return added(extensions.mounts.mountField(element, guarded));
    },
    mountInspector(element, targetOf, names) {
      checkElement("mountInspector", element);
      checkFunction("mountInspector", targetOf, "returns the node or the resource to show");
      if (names !== undefined && !Array.isArray(names))
        throw new TypeError(
          `mountInspector takes a list of property names last, not ${describeValue(names)}.`,
        );
      function target(): PropertyHost | undefined {
        const found = targetOf() ?? undefined;
        if (found === undefined || found instanceof PropertyHost) return found;
        throw new TypeError(`It must return a node, a resource or null, not ${describeValue(found)}.`);
      }
      const guarded = (): PropertyHost | undefined =>
        guard.attempt("The function given to mountInspector", target);
      return added(extensions.mounts.mountInspector(element, guarded, names));
    },
    mountTree(element, tree) {
      checkElement("mountTree", element);
      if (!(tree instanceof SceneTree))
        throw new TypeError(`mountTree needs a SceneTree after the element, not ${describeValue(tree)}.`);
      if (tree === projection.tree)
        throw new Error(
          "The edited scene is on show in the viewport already. Give mountTree a new SceneTree.",
        );
      return added(extensions.mounts.mountTree(element, tree));
    },
    destroy: () => bench.destroy(),
  };
}
