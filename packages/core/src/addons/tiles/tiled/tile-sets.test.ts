import { decode, encode } from "fast-png";
import { describe, expect, it } from "vitest";
import { TileSet } from "../../../index.ts";
import { PNG, testProject } from "../../../project/project.fixture.ts";
import { tiledTileSetFile } from "./file-types.ts";
import { Pictures } from "./images.ts";
import { Item } from "./item.ts";
import { IMAGE, layer, open, properties, rootOf, tileSet, tmx } from "./tiled.fixture.ts";

const setIn = async (parts, files) =>
  (await rootOf(tmx([parts, layer("0,0,0,0")].flat()), files)).children[0].tileSet;
const tsj = (more) =>
  JSON.stringify({ type: "tileset", image: "../art/a.png", tilewidth: 8, tileheight: 8, ...more });
const pairs = (polygons) => polygons.map((points) => points.map(({ x, y }) => `${x},${y}`).join(" "));

describe("the tile sets of a Tiled map", () => {
  it("become one that all layers share, with gids for ids, from inside the map and from files of either format", async () => {
    const references =
      '<tileset firstgid="7" source="../sets/b/b.tsx"/><tileset firstgid="13" source="c.tsj"/>';
    const root = await rootOf(tmx([tileSet(), references, layer("2,12,13,0"), layer()]), {
      "sets/b/b.tsx": tileSet("", ""),
      "sets/art/a.png": PNG,
      "maps/c.tsj": tsj(),
    });
    const [first, second] = root.children;
    const tiles = first.getUsedCells().map((cell) => first.getTile(cell));
    expect(
      tiles.map(({ id, atlas, region }) => [id, atlas.texture.resourcePath, region.x, region.y]),
    ).toEqual([
      [2, "art/a.png", 8, 0],
      [12, "sets/art/a.png", 16, 8],
      [13, "art/a.png", 0, 0],
    ]);
    expect(second.tileSet).toBe(first.tileSet);
  });

  it("keep their margin, spacing and offset", async () => {
    const set = await setIn(
      `<tileset firstgid="1" tilewidth="5" tileheight="6" margin="1" spacing="2"><tileoffset x="3" y="-4"/>${IMAGE}</tileset>`,
    );
    expect(set.getTile(5).region).toEqual({ x: 8, y: 9, width: 5, height: 6 });
    expect(set.atlases[0].offset).toEqual({ x: 3, y: -4 });
  });

  it("may be collections of images, with gaps in their ids, parts of images, and tiles that fit the grid", async () => {
    const set = await setIn(
      `<tileset firstgid="1" tilewidth="24" tileheight="16" tilerendersize="grid" fillmode="preserve-aspect-fit">
        <tile id="9" x="4" y="2" width="16" height="8">${IMAGE}</tile><tile id="0">${IMAGE}</tile></tileset>`,
    );
    expect([1, 2, 10].map((id) => set.getTile(id)?.texture.size)).toEqual([
      { x: 24, y: 16 },
      undefined,
      { x: 16, y: 8 },
    ]);
    expect(set.getTile(10).atlas).toMatchObject({ drawnSize: { x: 8, y: 4 }, offset: { x: 0, y: -2 } });
  });

  it("may have their image inside them", async () => {
    const data = `<data encoding="base64">\n ${Buffer.from(PNG).toString("base64")}\n</data>`;
    const set = await setIn(
      `<tileset firstgid="1" tilewidth="8" tileheight="8"><image format="png">${data}</image></tileset>`,
    );
    expect(set.tilesOf(set.atlases[0])).toHaveLength(6);
  });

  it("lose their image's transparent colour", async () => {
    const bytes = encode({ width: 2, height: 1, channels: 3, data: Uint8Array.of(255, 0, 255, 1, 2, 3) });
    const attached = [];
    const context = {
      resolve: (path) => path,
      read: async () => ({ bytes }),
      attach: (_, png) => attached.push(png),
    };
    await new Pictures().of(new Item({ context }, { image: "a.png", transparentcolor: "ff00ff" }));
    expect([...decode(attached[0]).data]).toEqual([0, 0, 0, 0, 1, 2, 3, 255]);
  });

  it("give tiles their class, custom properties and animation", async () => {
    const custom = properties(["hurts", "int", 2], ["oneWay", "bool", true], ["ySortOrigin", "float", 3]);
    const frames =
      '<animation><frame tileid="1" duration="250"/><frame tileid="2" duration="50"/></animation>';
    const set = await setIn(
      tileSet(`<tile id="1" type="lava" probability="0.5">${custom}${frames}</tile>`, 'firstgid="11"'),
    );
    expect(set.getTile(12)).toMatchObject({
      data: { class: "lava", hurts: 2 },
      oneWay: true,
      ySortOrigin: 3,
      probability: 0.5,
      frames: [
        { tile: 12, duration: 0.25 },
        { tile: 13, duration: 0.05 },
      ],
    });
  });

  it("give tiles their collision shapes as polygons", async () => {
    const set = await setIn(
      tileSet(`<tile id="0"><objectgroup>
        <object x="4" y="1" width="2" height="3" rotation="90"/>
        <object x="1" y="1"><polygon points="0,0 4,0 0,4"/></object>
        <object><polyline points="0,0 4,0 8,8"/></object>
        <object x="3" y="3"><point/></object>
        <object width="8" height="8"><ellipse/></object></objectgroup></tile>`),
    );
    const { collision } = set.getTile(1);
    expect(pairs(collision.slice(0, -1))).toEqual(["4,1 4,3 1,3 1,1", "1,1 5,1 1,5", "0,0 4,0", "4,0 8,8"]);
    expect(collision.at(-1).map(({ x, y }) => Math.hypot(x - 4, y - 4).toFixed(2))).toEqual(
      Array(16).fill("4.00"),
    );
  });
});

describe("Tiled's terrains", () => {
  const colors = '<wangcolor name="Grass" color="#00ff00"/><wangcolor name="Sand" color="#ffff00"/>';
  const wangSet = (tiles) =>
    `<wangset>${colors}${tiles.map((id, i) => `<wangtile tileid="${i}" wangid="${id}"/>`).join("")}</wangset>`;

  it("come from Wang sets, whose ids run clockwise from the top", async () => {
    const set = await setIn(
      tileSet(`<wangsets>${wangSet(["0,1,0,2,0,2,0,1", "2,0,1,0,0,0,0,0"])}${wangSet([])}</wangsets>`),
    );
    expect(set.terrains.map(({ name }) => name)).toEqual(["Grass", "Sand", "Grass 2", "Sand 2"]);
    expect([1, 2].map((id) => set.getTile(id).terrain.join(""))).toEqual(["101000202", "020021000"]);
  });

  it("can be painted with", async () => {
    const sets = `<wangsets>${wangSet(["0,1,0,1,0,1,0,1", "0,2,0,2,0,2,0,2"])}</wangsets>`;
    const [ground] = (await rootOf(tmx([tileSet(sets), layer("0,0,0,0")]))).children;
    ground.setTerrain([{ x: 0, y: 0 }], "Sand");
    expect(ground.getCell({ x: 0, y: 0 }).tile).toBe(2);
  });

  it("do not take a colour from the next Wang set", async () => {
    const set = await setIn(tileSet(`<wangsets>${wangSet(["0,1,0,3,0,0,0,0"])}${wangSet([])}</wangsets>`));
    expect(set.getTile(1).terrain.join("")).toBe("001000000");
  });

  it("get names of their own, though thousands have none", async () => {
    const set = await setIn(
      tileSet(`<wangsets>${`<wangset>${"<wangcolor/>".repeat(250)}</wangset>`.repeat(12)}</wangsets>`),
    );
    expect(new Set(set.terrains.map(({ name }) => name)).size).toBe(3000);
  });

  it("come from the terrain types of older files too", async () => {
    const types = '<terraintypes><terrain name="Grass"/><terrain name="Sand"/></terraintypes>';
    const set = await setIn(tileSet(`${types}<tile id="0" terrain="0,1,,1"/>`));
    expect(set.getTile(1).terrain.join("")).toBe("102000002");
  });
});

describe("a file of a tile set", () => {
  it.each([
    ["sets/a.tsx", `<?xml version="1.0"?>\n${tileSet('<tile id="5" type="lava"/>', "")}`],
    ["sets/a.tsj", tsj({ tiles: [{ id: 5, type: "lava" }] })],
    ["sets/a.json", tsj({ tiles: [{ id: 5, class: "lava" }] })],
  ])("such as %s loads by itself, with ids from 0", async (path, text) => {
    const { project, messages } = testProject({ "art/a.png": PNG, [path]: text });
    const set = await project.load(path, { type: TileSet });
    expect([set.tileSize, set.getTile(5).data, messages()]).toEqual([{ x: 8, y: 8 }, { class: "lava" }, []]);
  });

  it("is not confused with a component in TypeScript", async () => {
    const text = 'export const view = <tileset tilewidth="8" />;\n';
    expect(tiledTileSetFile.matches({ path: "components/view.tsx", text })).toBe(false);
    await expect(
      testProject({ "components/view.tsx": text }).project.load("components/view.tsx"),
    ).rejects.toThrow();
  });

  it.each([
    ["is missing", undefined, /^maps\/a.tmx:3:2 It needs "maps\/b.tsx", which is missing/],
    ["is empty", "", /^maps\/b.tsx:1:1 The file is empty/],
    [
      "is broken",
      '<tileset tilewidth="8">\n  <image>\n</tileset>',
      /^maps\/b.tsx:3:1 The file is not valid XML/,
    ],
    ["is a map", tmx([]), /^maps\/b.tsx:2:1 The file is no tile set/],
    [
      "lacks its image",
      `\n${tileSet("", "").replace("a.png", "b.png")}`,
      /^maps\/b.tsx:2:1 It needs "art\/b.png"/,
    ],
    [
      "has a BMP image",
      tileSet("", "").replace(".png", ".bmp"),
      /^maps\/b.tsx:1:1 art\/a.bmp .* Convert it to PNG/,
    ],
    [
      "leads out of the project",
      tileSet("", "").replace("../", "../../"),
      /^maps\/b.tsx:1:1 .* outside the project/,
    ],
  ])("that %s is reported at its place, and the map keeps its cells", async (_, text, message) => {
    const map = tmx(['<tileset firstgid="1" source="b.tsx"/>', layer()]);
    const { root, problems } = await open(map, text === undefined ? {} : { "maps/b.tsx": text });
    expect(problems).toEqual([expect.stringMatching(message)]);
    expect(root.children[0].cells.size).toBe(4);
  });
});
