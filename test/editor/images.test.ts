import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { plainPng } from "../support/images.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const FILES = {
  "components/cloth.ts": `import { MeshPlane, Texture } from "pixi.js";
import { hook, Node2D, paint, prop } from "toolmode";
import { pixiTexture } from "toolmode/pixi";
const create = () => new MeshPlane({ texture: Texture.EMPTY });
export class Cloth extends Node2D.exporting({ texture: prop.texture() }) {
  [hook.paint]() { return [paint.object(create, (mesh) => (mesh.texture = pixiTexture(this.texture)))]; }
}`,
  "flag@2x.png": plainPng(40, 20, [255, 0, 0]),
  "a.scene.yaml": sceneOf("{ name: Flag, type: Cloth, props: { position: [50, 50], texture: flag@2x.png } }"),
};

it("shows a mesh's image again when it is saved, and at the size that the settings give its name", async () => {
  const { press, sizeOf, write, menu, field, problems } = await openEditor(
    await newPage(),
    FILES,
    "a.scene.yaml",
  );
  await press("0");
  await expect.poll(() => sizeOf("#ff0000")).toEqual([40, 20]);
  write("flag@2x.png", plainPng(60, 20, [0, 255, 0]));
  await expect.poll(() => sizeOf("#00ff00")).toEqual([60, 20]);
  await menu("File", "Project settings");
  await field("@2x Names").click();
  await expect.poll(() => sizeOf("#00ff00")).toEqual([30, 10]);
  await press("Mod+Z");
  await expect.poll(() => sizeOf("#00ff00")).toEqual([60, 20]);
  expect(await problems()).toEqual([]);
});
