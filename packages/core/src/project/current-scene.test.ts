import { expect, it } from "vitest";
import { addAutoloads, changeScene, currentScene } from "../index.ts";
import { nextTask, testTree } from "../testing.fixture.ts";
import { sceneFile, testProject } from "./project.fixture.ts";

const FILES = {
  "project.res.yaml": "format: 1\ntype: ProjectSettings\nprops: { autoloads: { Music: music.scene.yaml } }",
  ...Object.fromEntries(
    ["music", "town", "cave"].map((name) => [
      `${name}.scene.yaml`,
      sceneFile(`{ name: ${name}, type: Node }`),
    ]),
  ),
  "broken.scene.yaml": "root: [",
};

it("changes the scene under the autoloads, keeps it when the next fails, and lets the last change win", async () => {
  const { project } = testProject(FILES);
  const { tree, root } = testTree({ settings: await project.load("project.res.yaml") });
  const names = () => root.children.map(({ name }) => name);
  addAutoloads(tree);
  addAutoloads(tree);
  const town = await changeScene(tree, project.load("town.scene.yaml"));
  await expect(changeScene(town, project.load("broken.scene.yaml"))).rejects.toThrow("broken.scene.yaml");
  await expect(changeScene(town, "cave.scene.yaml")).rejects.toThrow('load("cave.scene.yaml")');
  expect([names(), currentScene(tree)]).toEqual([["Music", "town"], town]);

  const slow = nextTask().then(() => project.load("town.scene.yaml"));
  const first = changeScene(town, slow);
  void changeScene(town, slow);
  await changeScene(town, await project.load("cave.scene.yaml"));
  await expect(first).rejects.toMatchObject({ name: "AbortError" });
  await slow;
  await nextTask();
  expect([names(), town.isFreed]).toEqual([["Music", "cave"], true]);
});
