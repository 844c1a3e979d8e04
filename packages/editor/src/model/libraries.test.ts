import fc from "fast-check";
import { expect, it } from "vitest";
import { CLASSES, PNG, resourceFile, sceneFile } from "#core/project/project.fixture.js";
import { SEEDED } from "#core/testing.fixture.js";
import { openScene } from "../preview/editing.fixture.ts";
import { duplicateNodes } from "./commands/copying.ts";
import { makeLocal } from "./commands/make-local.ts";
import { setProperty } from "./commands/properties.ts";
import { moveNodes, renameNode } from "./commands/structure.ts";
import { moveFile } from "./moving-files.ts";
import { ROOT_KEY } from "./node-keys.ts";
import { bakeRegistry } from "./registry/baking.ts";

const KIT = {
  "kit:card.scene.yaml": sceneFile(
    "{ name: Card, type: Card, children: [{ name: Icon, type: TextureRect, props: { texture: i.png } }] }",
  ),
  "kit:i.png": PNG,
  "kit:sword.res.yaml": resourceFile("Item", "{ title: Sword }"),
};

const MAIN = sceneFile(`
  name: Top
  type: Control
  children:
    - { name: Box, type: Control }
    - { name: Plain, type: Card, props: { heading: one, item: "kit:sword.res.yaml" } }
    - { name: Named, type: kit/Card, props: { item: { type: Item, props: { title: two } } } }
    - { name: Placed, scene: "kit:card.scene.yaml", props: { heading: three }, overrides: { Icon: { visible: false } } }`);

const withKit = ({ workspace }) => workspace.rebuild({}, { libraries: { kit: CLASSES } });

it("loses nothing of a missing library through any edits and a save", () =>
  fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(3), fc.nat(2)), { maxLength: 6 }), async (steps) => {
      const editing = await openScene({ "main.scene.yaml": MAIN }, "main.scene.yaml", {});
      const { run, key, scene, store } = editing;
      const [box, ...keys] = ["Box", "Plain", "Named", "Placed"].map(key);
      for (const [i, [command, which]] of steps.entries())
        [
          () => run(renameNode, keys[which], `N${i}`),
          () => run(moveNodes, [keys[which]], { parent: i % 2 ? box : ROOT_KEY }),
          () => run(duplicateNodes, [keys[which]]),
          () => run(setProperty, box, "visible", i % 2 === 0),
        ][command]();
      await editing.saved();
      const paths = keys.map((each) => scene.pathAt(scene.route(each)));

      for (const [path, content] of Object.entries(KIT)) await store.write(path, Buffer.from(content));
      const later = await openScene(store, "main.scene.yaml", {});
      await withKit(later);
      const [plain, named, placed] = paths.map(later.node);
      expect([plain.heading, plain.item.title, named.item.title, placed.heading]).toEqual([
        "one",
        "Sword",
        "two",
        "three",
      ]);
      expect([placed.getNode("Icon").visible, later.messages()]).toEqual([false, []]);
    }),
    { ...SEEDED, numRuns: 40 },
  ));

it("makes an instance of a library's scene local with paths that still lead there", async () => {
  const editing = await openScene({ ...KIT, "main.scene.yaml": MAIN }, "main.scene.yaml", {});
  await withKit(editing);
  editing.run(makeLocal, editing.key("Placed"));
  expect([await editing.saved(), editing.messages()]).toEqual([expect.stringContaining("kit:i.png"), []]);
});

it("refuses to edit or move a library's file, and keeps it out of a registry's folder", async () => {
  const registry =
    "format: 1\ntype: Item\nfolder: .\nrecursive: true\nentries: { sword: 'kit:sword.res.yaml' }\n";
  const files = { ...KIT, "kit:axe.res.yaml": resourceFile("Item"), "all.registry.yaml": registry };
  const editing = await openScene(files, "kit:card.scene.yaml", {});
  await withKit(editing);
  const { workspace, run, key } = editing;
  expect(() => run(renameNode, key("Icon"), "Other")).toThrow("belongs to the library kit");
  await expect(moveFile(workspace, "kit:i.png", "i.png")).rejects.toThrow("belongs to the library kit");
  const { changes } = await bakeRegistry(workspace, "all.registry.yaml");
  expect([...changes].map(([{ path }, { entries }]) => [path, Object.keys(entries)])).toEqual([
    ["all.registry.yaml", ["sword"]],
  ]);
});
