import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { FileError, MapObject, Parallax2D, Sprite2D, TileMapLayer } from "../../../index.ts";
import { sceneFile } from "../../../project/project.fixture.ts";
import { SEEDED } from "../../../testing.fixture.ts";
import { tiledMapFile } from "./file-types.ts";
import {
  cellsOf,
  IMAGE,
  layer,
  Level,
  namesIn,
  objects,
  open,
  projectWith,
  properties,
  refusalOf,
  rootOf,
  tileSet,
  tmj,
  tmx,
} from "./tiled.fixture.ts";

const GROUND = { type: "tilelayer", name: "Höhle", width: 2, height: 2, data: [1, 2, 3, 4] };

describe("a Tiled map", () => {
  it("is a scene with a node for each layer, under a root with the map's size and custom properties", async () => {
    const parts = [
      properties(["depth", "int", 3]),
      tileSet(),
      layer(),
      objects(),
      `<imagelayer name="Sky">${IMAGE}</imagelayer>`,
    ];
    const root = await rootOf(tmx(parts, { width: 5, backgroundcolor: "#102030", renderorder: "left-up" }));
    expect(root).toMatchObject({
      name: "a",
      size: { x: 40, y: 16 },
      data: { depth: 3, backgroundColor: "#102030" },
    });
    expect(root.children.map((child) => [child.name, child.constructor])).toEqual([
      ["Ground", TileMapLayer],
      ["Things", MapObject],
      ["Sky", Sprite2D],
    ]);
    expect([
      root.children[0].renderOrder,
      root.children[2].centered,
      root.children[2].texture.resourcePath,
    ]).toEqual(["leftUp", false, "art/a.png"]);
  });

  it("becomes the component that its class names", async () => {
    const root = await rootOf(tmx(properties(["music", "string", "drip"]), { class: "Level" }));
    expect([root.constructor, root.music]).toEqual([Level, "drip"]);
  });

  it.each([
    [{ orientation: "isometric" }, { shape: "isometric" }],
    [
      { orientation: "staggered", staggeraxis: "x", staggerindex: "even" },
      { shape: "staggered", staggerAxis: "x", staggerIndex: "even" },
    ],
    [
      { orientation: "hexagonal", hexsidelength: 4 },
      { shape: "hexagonal", hexSide: 4, staggerAxis: "y", staggerIndex: "odd" },
    ],
  ])("with %o has that grid", async (attributes, grid) => {
    expect((await rootOf(tmx([tileSet(), layer()], attributes))).children[0].tileSet).toMatchObject(grid);
  });

  it("can be an instance in another scene, which overrides its nodes", async () => {
    const { make, messages } = projectWith(tmx([tileSet(), layer("1,0,0,0", 'id="1" name="Ground"')]), {
      "main.scene.yaml": sceneFile(
        "{ name: Main, type: Node2D, children: [{ name: Cave, scene: maps/a.tmx, overrides: { layer1: { visible: false } } }] }",
      ),
    });
    const ground = (await make("main.scene.yaml")).getNode("Cave/Ground");
    expect([messages(), cellsOf(ground), ground.visible]).toEqual([[], [[0, 0, 1]], false]);
  });

  it("gives each instance cells of its own", async () => {
    const { make, path } = projectWith(tmx([tileSet(), layer()]));
    (await make(path)).children[0].clear();
    expect((await make(path)).children[0].cells.size).toBe(4);
  });

  it("is told from other JSON files by its keys", async () => {
    const root = await projectWith("", { "maps/b.json": tmj([GROUND]) }).make("maps/b.json");
    expect(namesIn(root)).toEqual(["Höhle"]);
    expect(tiledMapFile.matches({ path: "waves.json", text: '{ "layers": [] }' })).toBe(false);
  });

  it.each([
    ["a byte order mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["Windows line ends", (text) => text.replaceAll("\n", "\r\n")],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    [
      "backslashes in paths",
      (text) => text.replace("../art/", text.startsWith("{") ? "..\\\\art\\\\" : "..\\art\\"),
    ],
  ])("is the same when it is saved with %s", async (_, save) => {
    const { make, messages } = projectWith("", {
      "maps/b.tmx": save(tmx([tileSet(), layer("\n1,2,\n3,4\n", 'name="Höhle"')])),
      "maps/b.json": save(tmj([GROUND])),
    });
    for (const path of ["maps/b.tmx", "maps/b.json"])
      expect((await make(path)).getNode("Höhle").getTile({ x: 1, y: 1 }).id).toBe(4);
    expect(messages()).toEqual([]);
  });

  it("gets a warning if it is saved in a legacy code page", async () => {
    expect((await open(Buffer.from(tmx('<group name="Höhle"/>'), "latin1"))).problems).toEqual([
      expect.stringMatching(/^maps\/a.tmx:3:16 .*Save it as UTF-8/),
    ]);
  });
});

describe("a layer of a Tiled map", () => {
  it("keeps its group, offset, opacity, tint, visibility and blend mode", async () => {
    const inner = layer(
      "1,2,3,4",
      'name="Ground" offsetx="-1.5" tintcolor="#80ff0000" opacity="0.5" mode="add"',
    );
    const root = await rootOf(
      tmx([
        tileSet(),
        `<group name="Back" offsetx="10" offsety="20" opacity="0.2" visible="0">${inner}</group>`,
      ]),
    );
    expect(root.getNode("Back")).toMatchObject({
      position: { x: 10, y: 20 },
      modulate: "#ffffff33",
      visible: false,
    });
    expect(root.getNode("Back/Ground")).toMatchObject({
      globalPosition: { x: 8.5, y: 20 },
      modulate: "#ff000040",
      blendMode: "add",
    });
  });

  it("sets exported values from its custom properties, and has the others in its data", async () => {
    const custom = properties(["zIndex", "int", 2], ["solid", "bool", true]);
    const [ground] = (await rootOf(tmx([tileSet(), layer("1,2,3,4", 'class="walls"', custom)]))).children;
    expect([ground.zIndex, ground.data, ground.isInGroup("walls")]).toEqual([2, { solid: true }, true]);
  });

  it("is inside a Parallax2D if it scrolls or repeats, with its groups' factors multiplied in", async () => {
    const sky = `<imagelayer name="Sky" offsetx="3" parallaxx="0.5" repeatx="1">${IMAGE}</imagelayer>`;
    const root = await rootOf(
      tmx(`<group name="Far" parallaxx="0.5">${sky}</group>`, { parallaxoriginx: 100 }),
    );
    const parallax = root.getNode("Far/Sky Parallax", Parallax2D);
    expect(parallax).toMatchObject({
      scrollScale: { x: 0.25, y: 1 },
      repeatSize: { x: 24, y: 0 },
      position: { x: -72, y: 0 },
    });
    expect(namesIn(parallax)).toEqual(["Sky"]);
  });

  it("gets a warning for a type or a blend mode that is not known", async () => {
    const { root, problems } = await open(tmj([{ type: "fog" }, { ...GROUND, mode: "overlay" }]));
    expect(problems).toEqual([
      expect.stringMatching(/^maps\/a.tmj:9:3 A layer of the type "fog" is left out/),
      expect.stringMatching(/^maps\/a.tmj:12:3 The blend mode "overlay" is drawn as normal/),
    ]);
    expect(namesIn(root)).toEqual(["Höhle"]);
  });

  it("has the default in place of a number that would overflow, which is reported", async () => {
    expect((await open(tmx('<group offsetx="1e308"/>'))).problems).toEqual([
      expect.stringMatching(/^maps\/a.tmx:3:2 "offsetx" is "1e308", but must be nearer to 0/),
    ]);
  });

  it("has the default in place of a value that is no number or colour, which is reported", async () => {
    const { root, problems } = await open(tmx('<group opacity="0,5" tintcolor="red"/>'));
    expect(problems.toSorted()).toEqual([
      expect.stringMatching(/^maps\/a.tmx:3:2 "opacity" is "0,5", but must be a number/),
      expect.stringMatching(/^maps\/a.tmx:3:2 "tintcolor" is "red"/),
    ]);
    expect(root.children[0].modulate).toBe(new MapObject().modulate);
  });
});

describe("a Tiled map that cannot be used", () => {
  const json = tmj([GROUND]);
  const nested = (count) => tmx("<group>".repeat(count) + "</group>".repeat(count));
  const entities = '<!DOCTYPE map [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]>\n<map class="&b;"/>';

  it.each([
    ["is empty", "", /^maps\/a.tmx:1:1 The file is empty/],
    [
      "has a conflict marker in its XML",
      tmx([tileSet(), "<<<<<<< HEAD"]),
      /^maps\/a.tmx:4:2 The file is not valid XML/,
    ],
    [
      "has a conflict marker in its JSON",
      json.replace(' "width"', '<<<<<<< HEAD\n "width"'),
      /^maps\/a.tmj:4:1 The file is not valid JSON/,
    ],
    [
      "has a conflict marker among its cells",
      json.replace("    3,", "<<<<<<< HEAD\n3,"),
      /^maps\/a.tmj:17:1 The file is not valid JSON/,
    ],
    [
      "has a comma too many",
      json.replace("    4\n", "    4,\n"),
      /^maps\/a.tmj:19:4 The file is not valid JSON/,
    ],
    ["is cut short", json.slice(0, json.indexOf("    3,")), /^maps\/a.tmj:17:1 The file is not valid JSON/],
    ["is a tile set", tileSet(), /^maps\/a.tmx:1:1 The file is no map/],
    ["is oblique", tmx([], { orientation: "oblique" }), /^maps\/a.tmx:2:1 A map cannot be "oblique"/],
    [
      "has cells of no size",
      tmx([], { tilewidth: 0 }),
      /^maps\/a.tmx:2:1 "tilewidth" and "tileheight" must be/,
    ],
    ["defines entities", entities, /^maps\/a.tmx:2:13 The file is not valid XML/],
    ["has too many levels", nested(101), /^maps\/a.tmx:3:702 .* over 100 levels of groups/],
    ["has more levels than the stack has room for", nested(30_000), /^maps\/a.tmx:.*(?:too deep|100 levels)/],
    [
      "has too many objects",
      tmj([{ type: "objectgroup", objects: Array(100_001).fill({}) }]),
      /^maps\/a.tmj:9:3 .* over 100,000 objects/,
    ],
  ])("is refused, with its place, if it %s", async (_, map, message) => {
    expect(await refusalOf(map)).toMatch(message);
  });

  it("is called invalid JSON, and not XML, if a JSON map begins with a comment", async () => {
    const { make } = projectWith("", { "maps/b.tmj": `// The cave\n${json}` });
    await expect(make("maps/b.tmj")).rejects.toThrow(/^maps\/b.tmj:1:1 +The file is not valid JSON/);
  });

  it("gives only diagnostics that say what to do, however it is changed", async () => {
    const tile = `<tile id="0" type="Coin"><objectgroup><object width="4" height="4"/></objectgroup><animation><frame tileid="1" duration="9"/></animation></tile>`;
    const wang =
      '<wangsets><wangset><wangcolor name="a"/><wangtile tileid="0" wangid="1,1,1,1,1,1,1,1"/></wangset></wangsets>';
    const things = objects(
      `<object id="1" gid="1" x="1" width="8" height="8" rotation="5">${properties(["worth", "int", 1])}</object>`,
      '<object id="2" type="Path2D"><polygon points="0,0 1,1 2,0"/></object><object gid="2" height="3" width="2"/>',
      '<object><text halign="left" pixelsize="9">a</text></object>',
    );
    const xml = tmx([
      tileSet(tile + wang, 'firstgid="1" margin="0"'),
      layer(),
      `<group parallaxx="2" offsetx="1">${things}<imagelayer parallaxx="2">${IMAGE}</imagelayer></group>`,
    ]);
    const object = {
      id: 1,
      gid: 1,
      x: 1,
      polygon: [{ x: 1, y: 1 }],
      properties: [{ name: "a", type: "list", value: [] }],
    };
    const maps = [xml, tmj([GROUND, { type: "objectgroup", objects: [object] }])];
    const word = fc.constantFrom(
      "",
      "0",
      "-1",
      "0.5",
      "1e308",
      "-1e308",
      "1e-320",
      "4294967296",
      "null",
      "[]",
      "{}",
      "true",
      "__proto__",
      "constructor",
      "<",
      '"',
    );
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...maps),
        fc.array(fc.tuple(fc.nat(), word), { minLength: 1, maxLength: 3 }),
        async (map, changes) => {
          // Values are at the odd indices.
          const parts = map.split(/((?<==")[^"]*|(?<=": )[^,\n[{]+)/);
          for (const [at, text] of changes) parts[1 + 2 * (at % (parts.length >> 1))] = text;
          const { path, make, messages } = projectWith(parts.join(""));
          await make(path).catch((error) => expect(error).toBeInstanceOf(FileError));
          // Those are the messages for a parser that has thrown, or has returned what no file could say.
          expect(messages().join("\n")).not.toContain("The parser of");
        },
      ),
      SEEDED,
    );
  });
});
