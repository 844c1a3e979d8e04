import { expect, it } from "vitest";
import { SceneTree } from "../../index.ts";
import { resourceFile, sceneFile, testProject } from "../project.fixture.ts";

const sceneWith = (...connections) =>
  sceneFile(
    "{ name: Top, type: Card, children: [{ name: A, type: Card }] }",
    `expose: { title: { node: A, prop: heading } }\nconnections:\n${connections.map((each) => `  - { signal: poked, ${each} }\n`).join("")}`,
  );

const FILES = {
  "gem.res.yaml": resourceFile("Item", "{ title: Gem }"),
  "a.scene.yaml": sceneWith(
    "to: A, toggle: visible",
    "set: title",
    "to: A, set: item, value: gem.res.yaml",
    "to: A, set: minSize, value: [3, 4], once: true",
  ),
};
const stateOf = ({ visible, heading, item, minSize }) => [visible, heading, item?.title, minSize.x];

it("sets and toggles properties on a signal, also after the scene is saved from its nodes", async () => {
  const { make, project, messages } = testProject(FILES);
  await project.save(await make("a.scene.yaml"), "b.scene.yaml");
  for (const path of ["a.scene.yaml", "b.scene.yaml"]) {
    const root = await make(path);
    root.poked.emit(12);
    expect([stateOf(root.getNode("A")), messages()]).toEqual([[false, "12", "Gem", 3], []]);
  }
});

it("leaves the editor's preview as its file says", async () => {
  const root = new SceneTree({ editorHint: true }).root.addChild(
    await testProject(FILES).make("a.scene.yaml"),
  );
  root.poked.emit(12);
  expect(stateOf(root.getNode("A"))).toEqual([true, "", undefined, 0]);
});

it.each([
  ["set: headng, value: x", /Card has no property "headng". Did you mean "heading"/],
  ["toggle: heading", /cannot toggle Card.heading: it is not true or false/],
  ["set: target, value: A", /cannot set Card.target: it holds nodes/],
  ["set: item, value: { type: Item }", /Save it as a file/],
  ["set: item, value: gone.res.yaml", /"gone.res.yaml" is missing/],
  ["set: minSize, value: wide", /Card.minSize cannot be "wide"/],
  ["set: heading, method: record", /or one of `set` and `toggle` in place of `method`/],
])("reports the connection { %s } with its line", async (connection, message) => {
  const { make, messages } = testProject({ "a.scene.yaml": sceneWith(connection) });
  await make("a.scene.yaml");
  expect(messages()).toEqual([expect.stringMatching(message)]);
  expect(messages()[0]).toMatch(/^a.scene.yaml:5:/);
});
