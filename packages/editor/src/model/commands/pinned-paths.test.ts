import fc from "fast-check";
import { expect, it } from "vitest";
import { AnimationPlayer, Animation } from "#core/index.js";
import { sceneFile } from "#core/project/project.fixture.js";
import { SEEDED } from "#core/testing.fixture.js";
import { yamlCodec } from "#core/data.js";
import { openScene } from "../../preview/editing.fixture.ts";
import { EditError } from "../transaction.ts";
import { branchAsScene, replaceWithInstance } from "./branch-scenes.ts";
import { copyNodes } from "./clipping.ts";
import { cutNodes, duplicateNodes, pasteNodes } from "./copying.ts";
import { moveNodes, removeNodes, renameNode } from "./structure.ts";
import { unwrapNode, wrapNodes } from "./wrapping.ts";

const PATHS = [".", "Arm", "Arm/Hand", "%Thumb", "../Lamp"];
const WAVE = `format: 1\ntype: Animation\nprops:\n  tracks:\n${PATHS.map((path) => `    - { node: "${path}", property: rotation, keys: [{ time: 0, value: 1 }] }\n`).join("")}`;
// Each node has its own z-index, by which a test knows it and its copies.
const node = (name, mark, ...children) =>
  `{ name: ${name}, type: Node2D, props: { zIndex: ${mark} }, children: [${children.join(", ")}] }`;
const PLAYER = "{ name: Player, type: AnimationPlayer, props: { animations: { wave: wave.res.yaml } } }";
const FILES = {
  "wave.res.yaml": WAVE,
  "a.scene.yaml": sceneFile(
    node(
      "Top",
      0,
      node("Hero", 1, node("Arm", 2, node("Hand", 3, node("Thumb", 4))), PLAYER),
      node("Lamp", 5),
      node("Shelf", 6),
    ),
  ),
};

const under = (top) => [top, ...top.children.flatMap(under)];
const targetsOf = (player) => {
  const animation = player.animations.get("wave");
  return animation.tracks.map((track) => player.bindTrack(animation, track).node);
};
const open = (files = FILES, path = "a.scene.yaml") => openScene(files, path);
const pathsOf = (editor, address) =>
  targetsOf(editor.node(address)).map((each) => each?.nodePath.replace("/root/Top", ""));

it("leaves a file alone while its paths hold, and pins only those that an edit breaks", async () => {
  const editor = await open();
  editor.run(renameNode, editor.key("Hero"), "Knight");
  expect(await editor.saved()).not.toContain("targets");
  editor.run(renameNode, editor.key("Knight/Arm/Hand"), "Paw");
  expect(await editor.saved()).toContain("targets: { Arm/Hand: /Knight/Arm/Paw }");
  expect(await editor.read("wave.res.yaml")).toBe(WAVE);
  editor.undo();
  expect(await editor.saved()).not.toContain("targets");
});

it("keeps tracks on their nodes through any renames, moves, cuts and wraps", async () => {
  const step = fc.tuple(fc.constantFrom("rename", "move", "cut", "wrap", "unwrap"), fc.nat(), fc.nat());
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 8 }), async (steps) => {
      const editor = await open();
      const all = () => under(editor.projection.root.node);
      for (const [kind, first, second] of steps) {
        const [chosen, other] = [first, second].map((i) => all()[i % all().length]);
        const [key, parent] = [chosen, other].map((each) => editor.projection.keyOf(each));
        try {
          if (kind === "rename")
            editor.run(renameNode, key, ["Arm", "Hand", "Lamp", "Thumb", "Other"][second % 5]);
          if (kind === "move") editor.run(moveNodes, [key], { parent });
          if (kind === "wrap") editor.run(wrapNodes, [key], { name: "Box", type: "Node2D" });
          if (kind === "unwrap" && chosen.zIndex === 0) editor.run(unwrapNode, key);
          if (kind === "cut" && !under(chosen).includes(other))
            editor.run(pasteNodes, editor.run(cutNodes, [key]), { parent });
        } catch (error) {
          if (!(error instanceof EditError)) throw error;
        }
        expect(
          targetsOf(all().find((each) => each instanceof AnimationPlayer)).map((each) => each?.zIndex),
        ).toEqual([1, 2, 3, 4, 5]);
      }
    }),
    { ...SEEDED, numRuns: 120 },
  );
});

it("points a copy's tracks at the copied nodes, and at the same nodes outside", async () => {
  const editor = await open();
  editor.run(renameNode, editor.key("Hero/Arm"), "Limb");
  editor.run(duplicateNodes, [editor.key("Hero")]);
  editor.run(pasteNodes, copyNodes(editor.scene, [editor.key("Hero")]), { parent: editor.key("Shelf") });
  editor.run(pasteNodes, copyNodes(editor.scene, [editor.key("Hero/Player")]), {
    parent: editor.key("Lamp"),
  });
  const of = (top) => [top, `${top}/Limb`, `${top}/Limb/Hand`, `${top}/Limb/Hand/Thumb`, "/Lamp"];
  expect(
    ["Hero/Player", "Hero2/Player", "Shelf/Hero/Player", "Lamp/Player"].map((each) => pathsOf(editor, each)),
  ).toEqual(["/Hero", "/Hero2", "/Shelf/Hero", "/Hero"].map(of));
});

it("keeps them through saving a branch, in the old scene and in the new one by itself", async () => {
  const editor = await open();
  editor.run(renameNode, editor.key("Hero/Arm"), "Limb");
  editor.run(renameNode, editor.key("Lamp"), "Light");
  const before = pathsOf(editor, "Hero/Player");
  await editor.store.write(
    "hero.scene.yaml",
    yamlCodec.create(branchAsScene(editor.scene, editor.key("Hero")), "hero.scene.yaml"),
  );
  await editor.workspace.prepare("hero.scene.yaml");
  editor.run(replaceWithInstance, editor.key("Hero"), "hero.scene.yaml");
  expect(pathsOf(editor, "Hero/Player")).toEqual(before);
  editor.run(moveNodes, [editor.key("Hero")], { parent: editor.key("Shelf") });
  expect(targetsOf(editor.node("Shelf/Hero/Player")).map((each) => each.zIndex)).toEqual([1, 2, 3, 4, 5]);
  const alone = await open(editor.store, "hero.scene.yaml");
  expect(targetsOf(alone.node("Player")).map((each) => each?.zIndex)).toEqual([1, 2, 3, 4, undefined]);
});

it("pins a path that leads out of an instance, by an override", async () => {
  const editor = await open({
    ...FILES,
    "hero.scene.yaml": sceneFile(
      node("Hero", 1, node("Limb", 2), PLAYER.replace("props: {", "props: { targets: { Arm: /Limb },")),
    ),
    "a.scene.yaml": sceneFile(node("Top", 0, "{ name: Hero, scene: hero.scene.yaml }", node("Lamp", 5))),
  });
  editor.run(renameNode, editor.key("Lamp"), "Light");
  expect(pathsOf(editor, "Hero/Player")).toEqual(["/Hero", "/Hero/Limb", undefined, undefined, "/Light"]);
});

it("keeps the track of a deleted node", async () => {
  const editor = await open();
  editor.run(renameNode, editor.key("Lamp"), "Light");
  editor.run(removeNodes, [editor.key("Light")]);
  expect(pathsOf(editor, "Hero/Player").at(-1)).toBeUndefined();
  expect(editor.node("Hero/Player").animations.get("wave")).toBeInstanceOf(Animation);
  editor.undo();
  expect(pathsOf(editor, "Hero/Player").at(-1)).toBe("/Light");
});

it("finds no error in a pin whose node another file has deleted", async () => {
  const editor = await open({
    ...FILES,
    "a.scene.yaml": FILES["a.scene.yaml"].replace("{ animations", "{ targets: { Arm: /Gone }, animations"),
  });
  expect([[...editor.projection.problems.values()], pathsOf(editor, "Hero/Player")[1]]).toEqual([
    [],
    "/Hero/Arm",
  ]);
});
