import { deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { SEEDED } from "../../../testing.fixture.ts";
import {
  bytesOf,
  cellsOf,
  layer,
  open,
  PACKERS,
  refusalOf,
  rootOf,
  tileSet,
  tmj,
  tmx,
  zstd,
} from "./tiled.fixture.ts";

const base64 = (gids, compression) => PACKERS[compression](bytesOf(gids)).toString("base64");
const tileLayer = (more) => ({ type: "tilelayer", name: "Ground", width: 2, height: 2, ...more });
const packedMap = (bytes, compression, size) =>
  tmj([tileLayer({ encoding: "base64", compression, data: bytes.toString("base64"), ...size })]);

/** One map for each way in which Tiled can save a rectangle of gids. With a corner, the map is infinite. */
function everyEncoding(gids, width, corner) {
  const height = gids.length / width;
  const size = `width="${width}" height="${height}"`;
  const xml = (how, text) =>
    tmx([
      tileSet(),
      `<layer ${size}><data ${how}>${corner ? `<chunk x="${corner.x}" y="${corner.y}" ${size}>${text}</chunk>` : text}</data></layer>`,
    ]);
  const json = (how, data) =>
    tmj([
      tileLayer({
        width,
        height,
        ...how,
        ...(corner ? { chunks: [{ ...corner, width, height, data }] } : { data }),
      }),
    ]);
  return [
    xml("", gids.map((gid) => (gid ? `\n <tile gid="${gid}"/>` : "<tile/>")).join("")),
    xml('encoding="csv"', `\n${gids.join(",\n")}\n`),
    json({}, gids),
    ...Object.keys(PACKERS).flatMap((compression) => [
      xml(`encoding="base64" compression="${compression}"`, `\n   ${base64(gids, compression)}\n  `),
      json({ encoding: "base64", compression }, base64(gids, compression)),
    ]),
  ];
}

describe("the cells of a Tiled map", () => {
  it("are the same in every encoding and compression, as XML and as JSON, with bounds or without", async () => {
    const rows = fc.integer({ min: 1, max: 20 }).chain((width) =>
      fc.array(
        fc.array(fc.tuple(fc.nat(6), fc.boolean(), fc.boolean()), { minLength: width, maxLength: width }),
        {
          minLength: 1,
          maxLength: 4,
        },
      ),
    );
    const near = fc.integer({ min: -80, max: 80 });
    await fc.assert(
      fc.asyncProperty(rows, fc.option(fc.record({ x: near, y: near })), async (grid, corner) => {
        const gids = grid.flat().map(([id, h, v]) => id + h * 2 ** 31 + v * 2 ** 30);
        const expected = grid.flatMap((row, y) =>
          row.flatMap(([tile, flipH, flipV], x) =>
            tile
              ? [
                  [
                    { x: x + (corner?.x ?? 0), y: y + (corner?.y ?? 0) },
                    { tile, flipH, flipV, turns: 0 },
                  ],
                ]
              : [],
          ),
        );
        for (const map of everyEncoding(gids, grid[0].length, corner))
          expect((await rootOf(map)).children[0].cells.entries()).toEqual(expected);
      }),
      { ...SEEDED, numRuns: 20 },
    );
  });

  it("are read from what the zstd program has compressed", async () => {
    const packed = Buffer.from("KLUv/WTAEZUAAEIBAoQxIADved4RAQBS5frJBFCvROE=", "base64");
    const root = await rootOf(packedMap(packed, "zstd", { width: 40, height: 30 }));
    expect(cellsOf(root.children[0])).toEqual(
      Array.from({ length: 1200 }, (_, i) => [i % 40, Math.floor(i / 40), 1 + ((i * i) % 5)]),
    );
  });

  it.each([
    ["gzip", (bytes) => gzipSync(bytes, { level: 0 })],
    ["zlib", (bytes) => deflateSync(bytes, { level: 0 })],
    ["zstd", PACKERS.zstd],
  ])("are whole wherever the slices of %s data end", async (compression, pack) => {
    for (let width = 1016; width < 1028; width++) {
      const packed = pack(bytesOf(Array(width).fill(3)));
      const root = await rootOf(packedMap(packed, compression, { width, height: 1 }));
      expect(root.children[0].cells.size).toBe(width);
    }
  });

  it("come from chunks on both sides of the origin, and an infinite layer may have none", async () => {
    const chunk = (x, y, csv) => `<chunk x="${x}" y="${y}" width="2" height="1">${csv}</chunk>`;
    const parts = [
      tileSet(),
      `<layer width="9" height="9"><data encoding="csv">${chunk(-16, -32, "1,0")}${chunk(16, 0, "0,2")}</data></layer>`,
      '<layer width="9" height="9"><data encoding="csv"/></layer>',
    ];
    expect((await rootOf(tmx(parts, { infinite: 1 }))).children.map(cellsOf)).toEqual([
      [
        [-16, -32, 1],
        [17, 0, 2],
      ],
      [],
    ]);
  });

  it.each([0, 1, 2, 3, 4, 5, 6, 7])(
    "with the flip flags %i put a tile's corner where Tiled does",
    async (flags) => {
      const wedge =
        '<tile id="0"><objectgroup><object><polygon points="1,2 8,0 8,8"/></object></objectgroup></tile>';
      const root = await rootOf(tmx([tileSet(wedge), layer(`${1 + flags * 2 ** 29},0,0,0`)]));
      // Tiled swaps the axes first, and then flips.
      const [x, y] = flags & 1 ? [2, 1] : [1, 2];
      expect(root.children[0].getCollision({ x: 0, y: 0 })[0][0]).toEqual({
        x: flags & 4 ? 8 - x : x,
        y: flags & 2 ? 8 - y : y,
      });
    },
  );

  it("turn by sixths on a hexagonal map, whose fourth flag means nothing on others", async () => {
    const parts = [tileSet(), layer([0, 2, 1, 3].map((flags) => 1 + flags * 2 ** 28).join())];
    const turnsOn = async (attributes) =>
      (await rootOf(tmx(parts, attributes))).children[0].cells.entries().map(([, { turns }]) => turns);
    expect(await turnsOn({ orientation: "hexagonal", hexsidelength: 4 })).toEqual([0, 1, 2, 3]);
    expect(await turnsOn({})).toEqual([0, 1, 0, 1]);
  });
});

describe("a layer with damaged data", () => {
  it.each([
    ['encoding="csv">1,2,3', "has 3 cells, but 2 × 2 are needed"],
    ['encoding="csv">1,2,x,4', "in cell 0, 1"],
    ['encoding="csv">1,,3,4', "in cell 1, 0"],
    ['encoding="csv">1,2,3,-4', "has -4 in cell 1, 1"],
    ['encoding="hex">01', 'the encoding "hex"'],
    ['encoding="base64">?!', "is damaged"],
    ['encoding="base64" compression="lzma">AAAA', 'the compression "lzma"'],
    ...["gzip", "zlib", "zstd"].map((name) => [
      `encoding="base64" compression="${name}">${base64([1, 2, 3, 4], name).slice(0, 16)}`,
      "Save the map in Tiled again",
    ]),
  ])("such as <data %s> is reported at its place and left empty, and the rest loads", async (data, cause) => {
    const broken = `<layer name="Bad" width="2" height="2"><data ${data}</data></layer>`;
    const { root, problems } = await open(tmx([tileSet(), broken, layer()]));
    expect(problems).toEqual([expect.stringMatching(/^maps\/a.tmx:4:2 The data of the layer "Bad"/)]);
    expect(problems[0]).toContain(cause);
    expect(root.children.map(({ cells }) => cells.size)).toEqual([0, 4]);
  });

  it("is reported if a chunk lies too far away", async () => {
    const chunks = [{ x: 2e9, y: 0, width: 1, height: 1, data: [1] }];
    expect((await open(tmj([tileLayer({ chunks })]))).problems).toEqual([
      expect.stringMatching(/^maps\/a.tmj:15:5 .*within a million cells/),
    ]);
  });
});

describe("data that would take too much room or time", () => {
  const runs = (count, length) => Array.from({ length: count }, () => [0, length]);

  it.each([
    ["gzip", gzipSync(Buffer.alloc(8e6))],
    ["zlib", deflateSync(Buffer.alloc(8e6))],
    ["zstd", zstd(runs(500, 131_072))],
  ])("is given up once %s gives more cells than the layer has", async (compression, packed) => {
    expect((await open(packedMap(packed, compression))).problems).toEqual([
      expect.stringContaining("unpacks to more cells than its width and height have room for"),
    ]);
  });

  it("gets no larger zstd window than its cells need, whatever it asks for", async () => {
    const root = await rootOf(packedMap(zstd([bytesOf([1, 2, 3, 4])], [0, 0xf8]), "zstd"));
    expect(root.children[0].cells.size).toBe(4);
  });

  it("is refused if it is a zstd frame of very many empty blocks", async () => {
    const packed = zstd([...runs(5000, 0), bytesOf([1, 2, 3, 4])]);
    expect((await open(packedMap(packed, "zstd"))).problems).toEqual([
      expect.stringContaining("too many blocks"),
    ]);
  });

  it("is not read past the first zstd frame", async () => {
    const packed = Buffer.concat([zstd([bytesOf([1, 2])]), zstd([bytesOf([3, 4])], [0, 0x98])]);
    expect((await open(packedMap(packed, "zstd"))).problems).toEqual([
      expect.stringContaining("has 2 cells"),
    ]);
  });

  it.each([
    ["one large layer", [{ width: 100_000, height: 100_000, data: "?" }]],
    ["layers that add up", Array(3).fill({ width: 2000, height: 2000, data: "?" })],
    ["a thin layer, which fills blocks of 16 × 16", [{ width: 1, height: 900_000, data: "?" }]],
    ["a large chunk", [{ chunks: [{ x: 0, y: 0, width: 4000, height: 4000, data: "?" }] }]],
  ])("is refused by its stated size: %s", async (_, layers) => {
    expect(await refusalOf(tmj(layers.map(tileLayer)))).toMatch(
      /^maps\/a.tmj:\d+:3 With the layer "Ground", the map has over 10,000,000 cells/,
    );
  });
});
