import { Container, Control, Node, PackedScene } from "#core/index.js";
import { describeValue, extendsClass, type Class } from "#core/inner/index.js";
import { branchAsScene, replaceWithInstance } from "../model/commands/branch-scenes.ts";
import { exposeProperty, setSlot, whyNotExposable } from "../model/commands/scene-parts.ts";
import { createFile } from "../model/file-operations.ts";
import { ROOT_KEY, startsWith, type NodeKey } from "../model/node-keys.ts";
import { EditError } from "../model/transaction.ts";
import { ask, choose } from "../widgets/dialog.tsx";
import { pick } from "../widgets/picker.tsx";
import { addNodeForFile, addNodeOfType, moveSelectionTo } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { classChoices, fileChoices, nodeChoices } from "./choices.tsx";
import { freePath, withEnding } from "./files/new-paths.ts";
import { changeTypes, type Misfit } from "../model/commands/change-type.ts";
import { makeLocal } from "../model/commands/make-local.ts";
import { valueAt, writeAt } from "../model/commands/writing.ts";
import { scenesUsing } from "../model/scene-users.ts";
import { wrapSelection } from "../viewport/regrouping.ts";
import { PathList } from "./files/path-list.tsx";

// Commands on nodes that ask something first.

const REMOVE = "Remove the values";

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
export async function changeType(bench: Workbench): Promise<void> {
  const { scene } = bench;
  const { keys } = bench.selection;
  if (!scene) return;
  const plans = keys.map((key) => scene.plan(key));
  const bases = plans.filter((plan) => scene.isInstance(plan)).map((plan) => scene.baseOf(plan).type);
  const choices = classChoices(bench, Node).filter(({ value }) =>
    bases.every((base) => extendsClass(bench.workspace.catalog.classes.find(value) as Class, base)),
  );
  const type = (
    await pick(
      bench,
      `Change the type of ${plans.length === 1 ? plans[0]?.name : `${plans.length} nodes`}`,
      choices,
    )
  )?.value;
  if (type === undefined) return;
  // A trial, to learn what the change would cost.
  const trial = bench.editing.begin("Change type");
  let misfits: Misfit[] = [];
  try {
    trial.change(({ transaction }) => (misfits = changeTypes(transaction, scene, keys, type)));
  } finally {
    trial.cancel();
  }
  const { reports } = trial.handle.transaction;
  const body = (
    <>
      {misfits.length > 0 && (
        <p>
          These values do not apply to a {type}. If you keep them in the file, they show under Problems, and
          apply again if you change the type back.
        </p>
      )}
      <PathList lines={misfits.map(({ site, label }) => `${label}: ${describeValue(valueAt(site))}`)} />
      {reports.map(({ message }) => (
        <p key={message}>{message}</p>
      ))}
    </>
  );
  const answers = misfits.length > 0 ? ["Keep the values", REMOVE] : ["Change"];
  const answer =
    misfits.length + reports.length === 0
      ? answers[0]
      : await choose(bench, `Change the type to ${type}?`, body, ["Cancel", ...answers]);
  if (answer === undefined || answer === "Cancel") return;
  bench.editing.run("Change type", ({ transaction }) => {
    for (const { site } of changeTypes(transaction, scene, keys, type))
      if (answer === REMOVE) writeAt(transaction, site, undefined);
  });
}

/** Containers come first for controls, and a plain Node2D for anything else. */
export async function wrap(bench: Workbench): Promise<void> {
  const { classes } = bench.workspace.catalog;
  const areControls = bench.selection.nodes.every((node) => node instanceof Control);
  const rank = ({ value }: { value: string }): number =>
    areControls
      ? value === "VBoxContainer"
        ? 0
        : value === "HBoxContainer"
          ? 1
          : extendsClass(classes.find(value) as Class, Container)
            ? 2
            : 3
      : value === "Node2D"
        ? 0
        : 1;
  const chosen = await pick(
    bench,
    "Wrap the selection in",
    classChoices(bench, Node).sort((a, b) => rank(a) - rank(b)),
  );
  if (chosen) wrapSelection(bench, chosen.value);
}

export async function makeSelectionLocal(bench: Workbench): Promise<void> {
  const { scene } = bench;
  const { keys } = bench.selection;
  if (!scene) return;
  const users = await scenesUsing(bench.workspace, scene.file);
  bench.editing.run("Make local", ({ transaction }) => {
    for (const key of keys) makeLocal(transaction, scene, key, users);
    return keys;
  });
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
  await ask(bench, {
    title: "Save branch as scene",
    label: "Path",
    value: freePath(bench, scene.plan(key).name, ".scene.yaml"),
    hint: "The branch is replaced by an instance of the new scene.",
    action: "Save",
    async submit(text) {
      const users = await scenesUsing(bench.workspace, scene.file);
      const { path } = await createFile(
        bench.workspace,
        withEnding(text, ".scene.yaml"),
        branchAsScene(scene, key),
      );
      bench.editing.run("Save branch as scene", ({ transaction }) =>
        replaceWithInstance(transaction, scene, key, path, users),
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
