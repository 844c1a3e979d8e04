import {
  AnimatedSprite2D,
  AudioStream,
  AudioStreamPlayer,
  SpriteFrames,
  TileMapLayer,
  TileSet,
  CanvasItem,
  Control,
  ref,
  type Vec2,
} from "#core/index.js";
import {
  extendsClass,
  fileTypeOf,
  outerDeclaration,
  pathInLibrary,
  planAt,
  schemaOf,
  valueIn,
  withoutQualifier,
  type DataRecord,
} from "#core/inner/index.js";
import { copyNodes, type Clipping } from "../model/commands/clipping.ts";
import { cutNodes, duplicateNodes, pasteNodes } from "../model/commands/copying.ts";
import { setProperty } from "../model/commands/properties.ts";
import {
  addNodes,
  moveNodes,
  removeNodes,
  setNodeKey,
  type Destination,
} from "../model/commands/structure.ts";
import { ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import { EditError } from "../model/transaction.ts";
import type { Workbench } from "./workbench.ts";

// What the menus, the scene tree and the viewport do to the selected nodes.

/** Shared by the editors on a page. */
export const clipboard = ref<Clipping | undefined>(undefined);

/** What a new node starts with, so that it can be seen and grabbed. */
const STARTING_PROPS: Readonly<Record<string, DataRecord>> = {
  Label: { text: "Label" },
  Button: { text: "Button" },
  ColorRect: { minSize: [40, 40] },
};

function underSelection({ scene, selection }: Workbench): Destination {
  return { parent: scene?.homeForChildren(selection.primary ?? ROOT_KEY) ?? ROOT_KEY };
}

export function addNodeOfType(bench: Workbench, type: string): void {
  const destination = underSelection(bench);
  const parent = bench.nodeAt(destination.parent);
  const props =
    type === "ColorRect" && !(parent && "layoutItems" in parent)
      ? { size: [100, 100] }
      : STARTING_PROPS[type];
  bench.editing.run(`Add ${type}`, ({ transaction, scene }) =>
    addNodes(transaction, scene, [{ name: withoutQualifier(type), type, props }], destination),
  );
}

/** `art/red-potion.png` becomes `RedPotion`. */
export function nameFromPath(path: string): string {
  const words = (pathInLibrary(path).split("/").at(-1)?.split(".")[0] ?? "").split(/[^\p{L}\d]+/u);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("") || "Node";
}

/** The resources that a node is made for when they are dropped, with its class and the property that takes them. */
const USERS = [
  [SpriteFrames, AnimatedSprite2D, "spriteFrames"],
  [AudioStream, AudioStreamPlayer, "stream"],
  [TileSet, TileMapLayer, "tileSet"],
] as const;

/** Adds an instance of a scene, or a node that shows an image, plays a sheet or a sound, or has a tile set. `at` is in the scene's space. */
export async function addNodeForFile(
  bench: Workbench,
  path: string,
  destination = underSelection(bench),
  at?: Vec2,
): Promise<void> {
  if (fileTypeOf(path) === "font")
    throw new EditError(
      `A font is not a node. To use it, right-click ${path} in Files and choose "Add to the project's fonts".`,
    );
  const file = await bench.workspace.prepare(path);
  if (file.error) throw file.error;
  const { catalog } = bench.workspace;
  const resource = file.type === "resource" ? catalog.resources.ofFile(file) : undefined;
  const [, user, property = ""] = USERS.find(([held]) => resource instanceof held) ?? [];
  if (!user && (resource || file.type === "registry"))
    throw new EditError("A resource is not a node. Drop it on a property in the inspector.");
  const parent = bench.nodeAt(destination.parent);
  const point = at && parent instanceof CanvasItem ? parent.toLocal(at) : at;
  const position =
    point && !(parent && "layoutItems" in parent) ? [Math.round(point.x), Math.round(point.y)] : undefined;
  const name = nameFromPath(path);
  const type = file.type === "scene" ? bench.workspace.catalog.planOf(file).type : undefined;
  const record: DataRecord = type
    ? {
        name,
        scene: path,
        props:
          position && extendsClass(type, CanvasItem) && schemaOf(type).byName.has("position")
            ? { position }
            : undefined,
      }
    : user
      ? {
          name,
          type: catalog.classes.nameOf(user) as string,
          props: { position: extendsClass(user, CanvasItem) ? position : undefined, [property]: path },
        }
      : {
          name,
          type: parent instanceof Control ? "TextureRect" : "Sprite2D",
          props: { position, texture: path },
        };
  bench.editing.run(`Add ${name}`, ({ transaction, scene }) =>
    addNodes(transaction, scene, [record], destination),
  );
}

/** Runs a command that takes the selected nodes away, and selects a neighbour. */
function removeSelection({ editing, selection }: Workbench, label: string, remove: typeof removeNodes): void {
  editing.run(label, ({ transaction, scene }) => {
    const route = scene.route(scene.topmost(selection.keys)[0] ?? ROOT_KEY);
    remove(transaction, scene, selection.keys);
    // The node that takes the place of the first, or else the one before it, or else their parent.
    const parent = route.slice(0, -1);
    const index = Math.min(route.at(-1) ?? 0, planAt(scene.root, parent).children.length - 1);
    return [scene.keyAt(index < 0 ? parent : [...parent, index])];
  });
}

export function deleteSelection(bench: Workbench): void {
  removeSelection(bench, "Delete", removeNodes);
}

export function cutSelection(bench: Workbench): void {
  removeSelection(bench, "Cut", (...given) => void (clipboard.value = cutNodes(...given)));
}

export function duplicateSelection({ editing, selection }: Workbench): void {
  editing.run("Duplicate", ({ transaction, scene }) => duplicateNodes(transaction, scene, selection.keys));
}

export function copySelection({ scene, selection }: Workbench): void {
  if (scene) clipboard.value = copyNodes(scene, selection.keys);
}

export function paste(bench: Workbench): void {
  const { scene, selection } = bench;
  const clipping = clipboard.value;
  if (!clipping) return;
  // Pasting a node onto itself, or onto a numbered copy, makes a sibling rather than a child.
  const stemOf = (name: string): string => name.replace(/\d+$/, "");
  const key = selection.primary;
  const isOriginal =
    scene &&
    key &&
    key !== ROOT_KEY &&
    clipping.records.some(
      ({ name, type }) =>
        stemOf(String(name)) === stemOf(scene.plan(key).name) &&
        type === outerDeclaration(scene.plan(key)).data.type,
    );
  const destination = isOriginal
    ? { parent: scene.keyAt(scene.route(key).slice(0, -1)) }
    : underSelection(bench);
  bench.editing.run("Paste", (edit) => pasteNodes(edit.transaction, edit.scene, clipping, destination));
}

export function moveSelectionTo(
  { editing, selection }: Workbench,
  destination: Destination,
  keys = selection.keys,
): void {
  editing.run("Move", ({ transaction, scene }) => (moveNodes(transaction, scene, keys, destination), keys));
}

/** Moves the selection one place among the siblings of its first or last node. */
export function shiftSelection(bench: Workbench, direction: -1 | 1): void {
  const { scene, selection } = bench;
  if (!scene) return;
  const route = scene.route(scene.topmost(selection.keys).at(direction < 0 ? 0 : -1) ?? ROOT_KEY);
  const parent = route.slice(0, -1);
  const index = (route.at(-1) ?? 0) + (direction < 0 ? -1 : 2);
  const count = planAt(scene.root, parent).children.length;
  if (index >= 0 && index <= count)
    moveSelectionTo(bench, {
      parent: scene.keyAt(parent),
      before: index < count ? scene.keyAt([...parent, index]) : undefined,
    });
}

export function isLocked(bench: Workbench, key: NodeKey): boolean {
  const plan = bench.projection.instances.get(key)?.plan;
  return (
    plan !== undefined &&
    outerDeclaration(plan).data.locked === true &&
    outerDeclaration(plan).site.file === bench.tabs.staged?.document.file
  );
}

export function toggleLocked(bench: Workbench, keys: readonly NodeKey[]): void {
  const locks = !keys.every((key) => isLocked(bench, key));
  bench.editing.run(locks ? "Lock" : "Unlock", ({ transaction, scene }) =>
    keys.forEach((key) => setNodeKey(transaction, scene, key, "locked", locks || undefined)),
  );
}

export function toggleVisible(bench: Workbench, given: readonly NodeKey[]): void {
  const keys = given.filter((key) => bench.nodeAt(key) instanceof CanvasItem);
  const hides = keys.some((key) => (bench.nodeAt(key) as CanvasItem).visible);
  bench.editing.run(hides ? "Hide" : "Show", ({ transaction, scene }) => {
    for (const key of keys) {
      setProperty(transaction, scene, key, "visible", hides ? false : undefined);
      // Taking the value back is enough, unless a base scene or the class hides the node.
      const plan = scene.plan(key);
      const isShownByDefault =
        !valueIn(plan, "visible") && schemaOf(plan.type).byName.get("visible")?.property.defaultValue;
      if (!hides && !isShownByDefault) setProperty(transaction, scene, key, "visible", true);
    }
  });
}
