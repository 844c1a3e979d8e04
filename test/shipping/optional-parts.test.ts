import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { sceneOf } from "../support/folders.ts";
import { svgOf } from "../support/images.ts";
import { installed } from "../support/installed.ts";
import { findColor, useBrowser } from "../support/pages.ts";
import { serveBuild } from "../support/static-site.ts";
import { buildApp, VITE_CONFIG } from "../support/vite.ts";

const newPage = useBrowser();

/** A text from each part that a build may leave out. */
const PARTS = {
  textures: "The image could not be loaded",
  material: "toolmode-material",
  filters: "A filter has no program",
  fonts: "cannot read this font",
  connections: "The connection is kept",
};

const box = (type, more = "") =>
  `{ name: Box, type: ${type}, props: { size: [20, 20], color: "#ff00ff"${more} } }`;
const NEGATIVE =
  "const negative = () => { const filter = new ColorMatrixFilter(); filter.negative(); return filter; };";

/** Each shows green, in a scene that is fetched only once the game is running. */
const GAMES = [
  {
    name: "a material that names no class",
    parts: ["material", "filters"],
    files: {
      "later.scene.yaml": sceneOf(
        box(
          "ColorRect",
          ', shaderMaterial: { props: { code: "vec4 effect(vec2 uv) { return pixel(uv).grga; }" } }',
        ),
      ),
    },
    count: 400,
  },
  {
    name: "hook.filters",
    parts: ["filters"],
    files: {
      "later.scene.yaml": sceneOf(box("Negative")),
      "components/negative.ts": `import { ColorMatrixFilter } from "pixi.js";
import { ColorRect, hook } from "toolmode";
${NEGATIVE}
export class Negative extends ColorRect { [hook.filters]() { return [negative()]; } }`,
    },
    count: 400,
  },
  {
    name: "tiles, a nine-patch, a mesh and setFilters",
    parts: ["textures", "filters"],
    files: {
      "art.svg": svgOf('width="9" height="5"').replace("#f80", "#0f0"),
      "later.scene.yaml": sceneOf(
        "{ name: A, type: TextureRect, props: { texture: art.svg, stretch: tile, size: [20, 20] } }",
        "{ name: B, type: NinePatchRect, props: { texture: art.svg, position: [30, 0], size: [20, 20] } }",
        "{ name: C, type: Cloth, props: { texture: art.svg, position: [60, 0] } }",
      ),
      "components/cloth.ts": `import { AlphaFilter, MeshPlane, Texture } from "pixi.js";
import { hook, Node2D, paint, prop } from "toolmode";
import { pixiTexture, setFilters } from "toolmode/pixi";
const create = () => new MeshPlane({ texture: Texture.EMPTY });
export class Cloth extends Node2D.exporting({ texture: prop.texture() }) {
  onReady() { setFilters(this, [new AlphaFilter()]); }
  [hook.paint]() { return [paint.object(create, (mesh) => (mesh.texture = pixiTexture(this.texture)))]; }
}`,
    },
    count: 845,
  },
];

it.each(GAMES)(
  "a build with $name draws that, and has no part that it cannot reach",
  async ({ parts, files, count }) => {
    const { folder, path, read } = installed({
      ...files,
      "vite.config.js": VITE_CONFIG,
      "main.scene.yaml": sceneOf("{ name: Empty, type: Node }"),
      "index.html": '<link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
      "main.js": `import { startGame } from "toolmode/game";
import { load } from "toolmode/project";
void startGame().then(async ({ tree }) => tree.root.addChild((await load("later.scene.yaml")).instantiate()));`,
    });
    const { status, stderr } = buildApp(folder);
    expect(status, stderr).toBe(0);
    const code = readdirSync(path("dist/assets"))
      .map((name) => read(`dist/assets/${name}`))
      .join();
    expect(Object.keys(PARTS).filter((part) => code.includes(PARTS[part]))).toEqual(parts);
    const page = await newPage({ width: 200, height: 100 });
    await page.goto((await serveBuild(path("dist"))).url);
    await expect.poll(async () => (await findColor(page, "#00ff00")).count).toBe(count);
  },
);
