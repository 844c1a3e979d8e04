import { PackedScene } from "#core/project/scenes/packed-scene.js";
import { Node } from "#core/tree/node.js";
import { branchAsScene, replaceWithInstance } from "../model/commands/copying.ts";
import { exposeProperty, setSlot, whyNotExposable } from "../model/commands/scene-parts.ts";
import { setNodeKey } from "../model/commands/structure.ts";
import { createFile } from "../model/file-operations.ts";
import { ROOT_KEY, startsWith, type NodeKey } from "../model/node-keys.ts";
import { EditError } from "../model/transaction.ts";
import { ask } from "../widgets/dialog.tsx";
import { pick } from "../widgets/picker.tsx";
import { addNodeForFile, addNodeOfType, moveSelectionTo } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { classChoices, fileChoices, nodeChoices } from "./choices.tsx";
import { freePath, withEnding } from "./files/new-paths.ts";

// Commands on nodes that ask something first.

export async function addNode(bench: Workbench): Promise<void> {
  const chosen = await pick(
    bench,
    `Add a node under ${bench.scene?.plan(bench.selection.primary ?? ROOT_KEY).name}`,
    classChoices(bench, Node),
  );
  if (chosen) addNodeOfType(bench, chosen.value);
}

export async function addInstance(bench: Workbench): Promise<void> {
  const scenes = (await fileChoices(bench, PackedScene)).filter(
    ({ value }) => value !== bench.scene?.file.path,
  );
  const chosen = await pick(bench, "Add an instance of a scene", scenes);
  if (chosen) await addNodeForFile(bench, chosen.value);
}

/** An instance can only take a subclass of its scene's root. */
export async function changeType(bench: Workbench, key: NodeKey): Promise<void> {
  const { scene } = bench;
  if (!scene) return;
  const plan = scene.plan(key);
  const base = plan.scene?.files.some((file) => file !== scene.file) ? scene.baseOf(plan) : undefined;
  const chosen = await pick(
    bench,
    `Change the type of ${plan.name}`,
    classChoices(bench, base?.type ?? Node),
  );
  if (chosen)
    bench.editing.run("Change type", ({ transaction }) =>
      setNodeKey(transaction, scene, key, "type", chosen.value === base?.typeName ? undefined : chosen.value),
    );
}

export async function reparent(bench: Workbench): Promise<void> {
  const { scene, selection } = bench;
  if (!scene) return;
  const routes = selection.keys.map((key) => scene.route(key));
  const chosen = await pick(
    bench,
    "Choose the new parent",
    nodeChoices(scene).filter(({ value }) => !routes.some((route) => startsWith(scene.route(value), route))),
  );
  if (chosen) moveSelectionTo(bench, { parent: chosen.value });
}

export async function saveBranch(bench: Workbench, key: NodeKey): Promise<void> {
  const { scene } = bench;
  if (!scene) return;
  const data = branchAsScene(scene, key);
  await ask(bench, {
    title: "Save branch as scene",
    label: "Path",
    value: freePath(bench, scene.plan(key).name, ".scene.yaml"),
    hint: "The branch is replaced by an instance of the new scene.",
    action: "Save",
    async submit(text) {
      const { path } = await createFile(bench.workspace, withEnding(text, ".scene.yaml"), data);
      bench.editing.run("Save branch as scene", ({ transaction }) =>
        replaceWithInstance(transaction, scene, key, path),
      );
    },
  });
}

export async function expose(bench: Workbench, key: NodeKey, property: string): Promise<void> {
  const { scene } = bench;
  if (!scene) return;
  const { name } = scene.plan(key);
  const qualified = (
    name.charAt(0).toLowerCase() +
    name.slice(1) +
    property.charAt(0).toUpperCase() +
    property.slice(1)
  ).replaceAll(/[^\p{L}\d_$]/gu, "");
  await ask(bench, {
    title: `Expose ${name}.${property}`,
    label: "Name on instances",
    value: whyNotExposable(scene, property) ? qualified : property,
    hint: "Each instance of this scene gets it as a property of its own.",
    action: "Expose",
    submit: (text) =>
      bench.editing.run("Expose property", ({ transaction }) =>
        exposeProperty(transaction, scene, key, property, text),
      ),
  });
}

export function declareSlot(bench: Workbench, key: NodeKey): Promise<void> {
  return ask(bench, {
    title: "Declare a slot",
    label: "Slot name",
    value: bench.scene?.root.scene?.slots.has("default")
      ? bench.scene.plan(key).name.toLowerCase()
      : "default",
    hint: "Children of an instance go in the slot named default, unless they name another.",
    action: "Declare",
    submit: (name) =>
      bench.editing.run("Declare slot", ({ transaction, scene }) => {
        if (name === "" || scene.root.scene?.slots.has(name))
          throw new EditError("Give the slot a name that no other slot has.");
        setSlot(transaction, scene, name, key);
      }),
  });
}
