import { MemoryStore, Project } from "toolmode";
import { yamlCodec as codec } from "toolmode/data";
import { expect, it } from "vitest";
import { oriented, svgOf } from "../support/images.ts";
import { useBrowser } from "../support/pages.ts";
import { openPictures } from "../support/studio.ts";

const newPage = useBrowser();

const SVG_ATTRIBUTES = [
  "",
  'viewBox="0 0 24 24"',
  'viewBox="0,0, 7,9"',
  "viewBox='0 0 1000 70'",
  'viewBox="0 0 40 30" preserveAspectRatio="none"',
  'width="50" viewBox="0 0 40 30"',
  'height="45px"\n viewBox="0 0 40 30" stroke-width="3"',
  'width="50"',
  'width="100%" height="100%" viewBox="0 0 40 30"',
  'width="10.4" height="10.6"',
  'width="1in" height="2em"',
  'width="10mm" height="12pt" aria-label="a > b"',
];
const PROLOGUE = '<?xml version="1.0"?><!-- <svg width="1"> --><!DOCTYPE svg [<!ENTITY a "<svg>">]>';

async function imagesFrom(page) {
  const [jpeg, png] = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 24, height: 10 });
    Object.assign(canvas.getContext("2d"), { fillStyle: "#f80" }).fillRect(0, 0, 15, 4);
    return ["image/jpeg", "image/png"].map((type) => canvas.toDataURL(type).split(",")[1]);
  });
  const images = { jpg: Buffer.from(jpeg, "base64"), png: Buffer.from(png, "base64") };
  return Object.fromEntries([
    ...SVG_ATTRIBUTES.map((attributes, i) => [`shape-${i}.svg`, svgOf(attributes)]),
    ["declared.svg", PROLOGUE + svgOf('width="30" height="20"')],
    ...Object.entries(images).flatMap(([extension, image]) =>
      [1, 2, 3, 4, 5, 6, 7, 8].map((turn) => [`turned-${turn}.${extension}`, oriented(image, turn)]),
    ),
    ["hero@2x.png", images.png],
    ["hero@0.5x.png", images.png],
    ["photo@4x.jpg", oriented(images.jpg, 6)],
    ["logo@2x.svg", svgOf('width="15" height="9"')],
  ]);
}

it("gives an image the size and the pixels that Pixi does, with no browser too, and `@2x` only by the setting", async () => {
  const page = await newPage();
  const images = await imagesFrom(page);
  const files = {
    ...images,
    "project.res.yaml": "format: 1\ntype: ProjectSettings\nprops: { resolutionFromName: true }",
  };
  const { warnings } = await openPictures(page, files);
  const { sizes, wrong } = await page.evaluate(async (paths) => {
    const { HttpStore, Project: BrowserProject, Sprite2D, Texture2D } = toolmode;
    const project = new BrowserProject({ store: new HttpStore("/"), codec: yamlCodec });
    const studio = await openStudio();
    const result = { sizes: {}, wrong: [] };
    for (const path of paths) {
      const [texture, theirs] = await Promise.all([project.load(path), pixi.Assets.load(`/${path}`)]);
      const before = JSON.stringify(texture.size);
      const sprite = studio.show(new Sprite2D({ texture, centered: false, scale: { x: 2, y: 2 } }));
      await studio.until(() => studio.pixels().some((value, i) => i % 4 === 0 && value > 0));
      result.sizes[path] = { x: theirs.width, y: theirs.height };
      if (before !== JSON.stringify(texture.size)) result.wrong.push(`${path} changed its size`);
      if (studio.differenceFrom(new pixi.Sprite({ texture: theirs, scale: 2 })) > 2) result.wrong.push(path);
      if (path !== "hero@2x.png") continue;
      const region = { x: 6, y: 1, width: 4, height: 3 };
      Object.assign(sprite, { texture: new Texture2D({ atlas: texture, region }) });
      const frame = new pixi.Texture({ source: theirs.source, frame: new pixi.Rectangle(6, 1, 4, 3) });
      if (studio.differenceFrom(new pixi.Sprite({ texture: frame, scale: 2 })) > 2)
        result.wrong.push("region");
    }
    return result;
  }, Object.keys(images));
  expect([wrong, warnings]).toEqual([[], []]);

  async function headless(given) {
    const project = new Project({ store: new MemoryStore(given), codec });
    const loaded = Object.keys(images).map(async (path) => [path, (await project.load(path)).size]);
    return Object.fromEntries(await Promise.all(loaded));
  }
  expect(await headless(files)).toEqual(sizes);
  expect(await headless(images)).toEqual({
    ...sizes,
    "hero@2x.png": { x: 24, y: 10 },
    "hero@0.5x.png": { x: 24, y: 10 },
    "photo@4x.jpg": { x: 10, y: 24 },
  });
});
