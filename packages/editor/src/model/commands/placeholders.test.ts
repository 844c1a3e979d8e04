import { expect, it } from "vitest";
import { openScene } from "../../preview/editing.fixture.ts";
import { transact } from "../transaction.ts";
import { setProperty } from "./properties.ts";

const SCENE = `format: 1
root:
  name: Top
  type: Control
  children:
    - { name: Radar, type: Radar, props: { position: [1, 2] } }
    - { name: Knob, type: Knob, props: { minSize: [9, 9] } }
`;

it("gives a node of a missing class only properties that it is known to have", async () => {
  const { scene, key } = await openScene({ "a.scene.yaml": SCENE }, "a.scene.yaml");
  const set = (node, name) =>
    transact(scene.workspace, scene.document, "Set", (transaction) =>
      setProperty(transaction, scene, key(node), name, [5, 6]),
    );
  expect(() => set("Radar", "size")).toThrow('is missing, so it may have no "size"');
  set("Radar", "position");
  set("Knob", "size");
  expect(scene.file.data.root.children.map(({ props }) => props)).toEqual([
    { position: [5, 6] },
    { minSize: [9, 9], size: [5, 6] },
  ]);
});
