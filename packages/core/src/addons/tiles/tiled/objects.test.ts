import { describe, expect, it } from "vitest";
import { AnimatedSprite2D, Label, Line2D, MapObject, Path2D } from "../../../index.ts";
import { sceneFile } from "../../../project/project.fixture.ts";
import {
  Chest,
  Coin,
  namesIn,
  objects,
  open,
  properties,
  refusalOf,
  rootOf,
  tileSet,
  tmj,
  tmx,
} from "./tiled.fixture.ts";

const thingsIn = async (parts, files) => (await rootOf(tmx(parts), files)).children[0].children;

describe("an object of a Tiled map", () => {
  it("is a MapObject with its shape and place, in a group named after its class", async () => {
    const things = await thingsIn(
      objects(
        '<object name="Exit" type="door" x="1.5" y="2" width="3" height="4" rotation="90" visible="0"/>',
        '<object y="3" width="2" height="2"><ellipse/></object>',
        '<object y="4" width="2" height="6"><capsule/></object>',
        '<object y="5"><point/></object>',
        '<object y="6"><polygon points="0,0 4,0 -1.5,4"/></object>',
        '<object y="7"><polyline points="0,0 4,0"/></object>',
      ),
    );
    expect(things.map(({ shape }) => shape)).toEqual([
      "rectangle",
      "ellipse",
      "capsule",
      "point",
      "polygon",
      "polyline",
    ]);
    expect(things[0]).toBeInstanceOf(MapObject);
    expect(things[0]).toMatchObject({
      name: "Exit",
      position: { x: 1.5, y: 2 },
      size: { x: 3, y: 4 },
      visible: false,
    });
    expect([things[0].rotation, things[0].isInGroup("door")]).toEqual([Math.PI / 2, true]);
    expect(things[4].points[2]).toEqual({ x: -1.5, y: 4 });
  });

  it("keeps its width though it has no height", async () => {
    const [ledge] = await thingsIn(objects('<object width="30"/>'));
    expect([ledge.shape, ledge.size]).toEqual(["rectangle", { x: 30, y: 0 }]);
  });

  it("is drawn from the top down, unless its layer is ordered by hand", async () => {
    const two = '<object name="Low" y="9"/><object name="High" y="1"/>';
    const root = await rootOf(tmx([objects(two), `<objectgroup draworder="index">${two}</objectgroup>`]));
    expect(root.children.map(namesIn)).toEqual([
      ["High", "Low"],
      ["Low", "High"],
    ]);
  });

  it("gets a valid name that no sibling has", async () => {
    const names = ["Bat", "Bat2", "Bat", "a/b", "..", "%x", ""];
    const things = await thingsIn(objects(...names.map((name) => `<object name="${name}"/>`)));
    expect(things.map(({ name }) => name)).toEqual(["Bat", "Bat2", "Bat3", "a-b", "_", "_x", "Object"]);
  });

  it("shows its tile from the bottom left, stretched, flipped or animated", async () => {
    const animated =
      '<tile id="0"><animation><frame tileid="1" duration="200"/><frame tileid="2" duration="100"/></animation></tile>';
    const all = objects(`<object gid="${2 ** 31 + 5}" width="16" height="24"/>`, '<object gid="1"/>');
    const [still, moving] = (await thingsIn([tileSet(animated), all])).map(({ children }) => children[0]);
    expect(still).toMatchObject({
      scale: { x: 2, y: 3 },
      offset: { x: 4, y: -4 },
      flipH: true,
      flipV: false,
    });
    expect(still.texture.region).toEqual({ x: 8, y: 8, width: 8, height: 8 });
    expect(moving).toBeInstanceOf(AnimatedSprite2D);
    expect(moving.spriteFrames.animations.get("default")).toMatchObject({ fps: 1, durations: [0.2, 0.1] });
  });

  it("follows its tile set's alignment", async () => {
    const [thing] = await thingsIn([
      tileSet("", 'firstgid="1" objectalignment="topright"'),
      objects('<object gid="1"/>'),
    ]);
    expect(thing.children[0].offset).toEqual({ x: -4, y: 4 });
  });

  it("is reported if no tile set has its tile", async () => {
    expect((await open(tmx([tileSet(), objects('<object id="3" gid="70"/>')]))).problems).toEqual([
      expect.stringMatching(/^maps\/a.tmx:4:29 The object 3 has the tile 70/),
    ]);
  });

  it("shows its text in a label", async () => {
    const text =
      '<text pixelsize="12" color="#80ff0000" halign="right" valign="constructor" wrap="1">Salt &amp;\nsüß</text>';
    const [label] = (await thingsIn(objects(`<object width="90" height="40">${text}</object>`)))[0].children;
    expect(label).toBeInstanceOf(Label);
    expect(label).toMatchObject({
      text: "Salt &\nsüß",
      fontSize: 12,
      fontColor: "#ff000080",
      textAlignH: "end",
      textAlignV: "begin",
    });
  });

  it("lies on the diamonds of an isometric map", async () => {
    const parts = [
      tileSet(),
      '<layer width="1" height="1"><data encoding="csv">1</data></layer>',
      objects('<object x="12" y="4" width="8" height="8"/>'),
    ];
    const [ground, things] = (await rootOf(tmx(parts, { orientation: "isometric", tilewidth: 16 }))).children;
    const middle = ground.mapToLocal({ x: 1, y: 0 });
    expect(things.children[0].position).toEqual({ x: middle.x + ground.position.x, y: middle.y });
    expect(things.children[0].points.map(({ x, y }) => `${x},${y}`)).toEqual(["0,0", "8,4", "0,8", "-8,4"]);
  });
});

describe("custom properties", () => {
  const expected = {
    hp: 3,
    on: true,
    tint: "#ff000080",
    art: "art/a.png",
    pal: "Things/Pal",
    tale: "a\nb",
    loot: { coins: 2 },
    list: [1, ["x"]],
  };

  it("of every type are in a plain object's data, from XML", async () => {
    const custom = properties(
      ["hp", "int", 3],
      ["on", "bool", true],
      ["tint", "color", "#80ff0000"],
      ["art", "file", "../art/a.png"],
      ["pal", "object", 2],
    ).replace(
      "</properties>",
      `<property name="tale">a\nb</property>
      <property name="loot" type="class">${properties(["coins", "int", 2])}</property>
      <property name="list" type="list"><item type="int" value="1"/><item type="list"><item value="x"/></item></property></properties>`,
    );
    const [thing] = await thingsIn(
      objects(`<object id="1">${custom}</object>`, '<object id="2" name="Pal"/>'),
    );
    expect(thing.data).toEqual(expected);
  });

  it("of every type are in a plain object's data, from JSON", async () => {
    const list = [
      { type: "int", value: 1 },
      { type: "list", value: [{ type: "string", value: "x" }] },
    ];
    const values = { ...expected, tint: "#80ff0000", art: "../art/a.png", pal: 2, list };
    const types = ["int", "bool", "color", "file", "object", "string", "class", "list"];
    const custom = Object.entries(values).map(([name, value], i) => ({ name, type: types[i], value }));
    const all = [
      { id: 1, properties: custom },
      { id: 2, name: "Pal" },
    ];
    const root = await rootOf(tmj([{ type: "objectgroup", name: "Things", objects: all }]));
    expect(root.children[0].children[0].data).toEqual(expected);
  });

  it("without a value have the default of their type", async () => {
    const custom = ["string", "int", "float", "bool", "object"].map(
      (type) => `<property name="${type}" type="${type}"/>`,
    );
    const [thing] = await thingsIn(objects(`<object><properties>${custom.join("")}</properties></object>`));
    expect(thing.data).toEqual({ string: "", int: 0, float: 0, bool: false, object: null });
  });

  it.each(["__proto__", "constructor", "toString"])(
    "named %s stay text, as do such classes and nodes",
    async (name) => {
      const custom = `<properties><property name="${name}" type="class">${properties(["polluted", "int", 1])}</property></properties>`;
      const root = await rootOf(
        tmx([
          tileSet(`<tile id="0">${custom}</tile>`),
          objects(`<object name="${name}" type="${name}" gid="1" ${name}="x"><${name}/></object>`),
        ]),
      );
      const [thing] = root.children[0].children;
      expect([thing.name, thing.isInGroup(name), Object.entries(thing.data)]).toEqual([
        name,
        true,
        [[name, { polluted: 1 }]],
      ]);
      expect({}.polluted).toBeUndefined();
    },
  );
});

describe("an object whose class is a component", () => {
  it("becomes that component, with its custom properties as exported values", async () => {
    const custom = properties(
      ["gold", "int", 30],
      ["locked", "bool", true],
      ["note", "string", "007"],
      ["glow", "color", "#80ff0000"],
      ["metal", "string", "brass"],
      ["traps", "string", "fire,gas"],
      ["icon", "file", "../art/a.png"],
      ["key", "object", 2],
    );
    const [chest, key] = await thingsIn(
      objects(
        `<object id="1" type="Chest" x="5" width="6" height="7">${custom}</object>`,
        '<object id="2" y="1"/>',
      ),
    );
    expect(chest).toBeInstanceOf(Chest);
    expect(chest).toMatchObject({
      name: "Chest",
      coins: 30,
      locked: true,
      note: "007",
      glow: "#ff000080",
      metal: "brass",
    });
    expect([chest.position, chest.size, [...chest.traps], chest.icon.resourcePath]).toEqual([
      { x: 5, y: 0 },
      { x: 6, y: 7 },
      ["fire", "gas"],
      "art/a.png",
    ]);
    expect(chest.key).toBe(key);
  });

  it("can have the class and values from its tile, and shows the tile if it is a sprite", async () => {
    const tile = `<tile id="1" class="Coin">${properties(["worth", "int", 5])}</tile>`;
    const coins = await thingsIn([
      tileSet(tile),
      objects('<object gid="2"/>', `<object gid="2">${properties(["worth", "int", 9])}</object>`),
    ]);
    expect(coins.map((coin) => [coin instanceof Coin, coin.worth, coin.texture.region.x])).toEqual([
      [true, 5, 8],
      [true, 9, 8],
    ]);
  });

  it("may be a built-in 2D node, which takes its points, but not a control", async () => {
    const line = (type) => `<object type="${type}"><polyline points="0,0 4,2"/></object>`;
    const things = await thingsIn(objects(line("Line2D"), line("Path2D"), line("Button")));
    expect(things.map((thing) => thing.constructor)).toEqual([Line2D, Path2D, MapObject]);
    expect([things[0].points[1], things[1].points[1].position]).toEqual(Array(2).fill({ x: 4, y: 2 }));
  });

  it("is reported with a property that the component lacks, or a value that does not fit", async () => {
    const custom =
      '<properties>\n<property name="conis" value="3"/>\n<property name="coins" value="many"/></properties>';
    const { root, problems } = await open(tmx(objects(`\n<object type="Chest">${custom}</object>`)));
    expect(problems.toSorted()).toEqual([
      expect.stringMatching(/^maps\/a.tmx:4:1 .*coins.*many/),
      expect.stringMatching(/^maps\/a.tmx:5:1 Chest has no property "conis"/),
    ]);
    expect(root.children[0].children[0].coins).toBe(1);
  });
});

describe("an object with the custom property scene", () => {
  const placing = (path) =>
    tmx(
      objects(
        `<object name="Loot" x="3" y="4">${properties(["scene", "file", path], ["coins", "int", 8])}</object>`,
      ),
    );

  it("is an instance of that scene, with the other properties as its values", async () => {
    const scene = sceneFile(
      "{ name: Box, type: Chest, props: { locked: true }, children: [{ name: Lid, type: Node2D }] }",
    );
    const [chest] = (await rootOf(placing("../chest.scene.yaml"), { "chest.scene.yaml": scene })).children[0]
      .children;
    expect(chest).toMatchObject({ name: "Loot", position: { x: 3, y: 4 }, coins: 8, locked: true });
    expect(namesIn(chest)).toEqual(["Lid"]);
  });

  it("is reported if that scene is missing", async () => {
    expect((await open(placing("gone.scene.yaml"))).problems).toEqual([
      expect.stringMatching(/^maps\/a.tmx:3:29 .*gone.scene.yaml/),
    ]);
  });

  it("is refused if that is the map itself", async () => {
    expect(await refusalOf(placing("a.tmx"))).toMatch(/^maps\/a.tmx:3:29 A scene contains itself/);
  });
});

describe("an object from a template", () => {
  const custom = properties(
    ["coins", "int", 5],
    ["locked", "bool", true],
    ["icon", "file", "../../art/a.png"],
  );

  it("has the template's values under its own, with paths that count from the template", async () => {
    const all = objects(
      '<object template="t/chest.tx" x="2"/>',
      `<object template="t/chest.tx" name="Rich" width="9">${properties(["coins", "int", 50])}</object>`,
    );
    const chests = await thingsIn(all, {
      "maps/t/chest.tx": `<template><object name="Box" type="Chest" width="4" height="4">${custom}</object></template>`,
    });
    expect(
      chests.map(({ name, coins, locked, size, icon }) => [name, coins, locked, size.x, icon.resourcePath]),
    ).toEqual([
      ["Box", 5, true, 4, "art/a.png"],
      ["Rich", 50, true, 9, "art/a.png"],
    ]);
  });

  it.each([
    ["at other gids", [tileSet(), '<tileset firstgid="7" source="b.tsx"/>']],
    ["not at all", []],
  ])("shows the template's tile though the map has its tile set %s", async (_, sets) => {
    const template = {
      type: "template",
      tileset: { firstgid: 1, source: "b.tsx" },
      object: { gid: 2 ** 30 + 3 },
    };
    const [thing] = await thingsIn([...sets, objects('<object template="t.tj"/>')], {
      "maps/t.tj": JSON.stringify(template),
      "maps/b.tsx": tileSet('<tile id="2" type="Coin"/>', ""),
    });
    expect([thing instanceof Coin, thing.texture.region.x, thing.flipV]).toEqual([true, 16, true]);
  });

  it("stays in its place if the template is missing, which is reported once", async () => {
    const { root, problems } = await open(tmx(objects('<object template="t.tx" x="2"/>'.repeat(2))));
    expect(problems).toEqual([expect.stringMatching(/^maps\/a.tmx:3:29 It needs "maps\/t.tx"/)]);
    expect(root.children[0].children.map(({ position }) => position.x)).toEqual([2, 2]);
  });

  it("is refused when the uses of templates add up to more than a file may hold", async () => {
    const files = { "maps/t.tx": `<template><object/></template>`.padEnd(200_000) };
    expect(await refusalOf(tmx(objects('<object template="t.tx"/>'.repeat(300))), files)).toMatch(
      /^maps\/a.tmx:3:\d+ .*over 50 MB/,
    );
  });
});
