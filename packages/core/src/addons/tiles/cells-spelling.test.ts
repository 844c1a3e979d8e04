import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { yamlCodec } from "../../data.ts";
import { fromSpelling, hook, TileCells, toSpelling } from "../../index.ts";
import { testProject } from "../../project/project.fixture.ts";
import { SEEDED } from "../../testing.fixture.ts";
import { tileCells } from "./cells-spelling.ts";
import { anyCell, anyContent, at, cellWithin, layerOf, plain } from "./tiles.fixture.ts";

const KIND = tileCells();
const PATH = "level.scene.yaml";
const EMPTY = "format: 1\nroot:\n  type: TileMapLayer\n  props:\n    ySort: true\n";
const FEW = { ...SEEDED, numRuns: 25 };

const written = (lines) => `${EMPTY}    cells:\n${lines.map((line) => `      ${line}\n`).join("")}`;
const opened = async (text) => (await testProject({ [PATH]: text }).make(PATH)).cells;
const warningsOf = (cells) => layerOf({}, { cells })[hook.configurationWarnings]();

/** The file after an edit of its cells, as the editor saves it. */
function edited(text, change) {
  const { data, write } = yamlCodec.read(new TextEncoder().encode(text), PATH);
  const { props } = data.root;
  const cells = toSpelling(KIND, change(fromSpelling(KIND, props.cells ?? {})));
  const saved = write({ ...data, root: { ...data.root, props: { ...props, cells } } });
  return typeof saved === "string" ? saved : new TextDecoder().decode(saved);
}

const withAll = (entries) => (cells) =>
  entries.reduce((all, [cell, content]) => all.with(cell, content), cells);

/** 48 × 48 cells around the origin, with no two neighbours alike. */
const LEVEL = edited(
  EMPTY,
  withAll(
    Array.from({ length: 48 * 48 }, (_, i) => [at((i % 48) - 24, Math.floor(i / 48) - 24), (i * 7) % 97]),
  ),
);

function mergedByGit(ours, base, theirs) {
  const folder = mkdtempSync(join(tmpdir(), "toolmode-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries({ ours, base, theirs })) writeFileSync(join(folder, name), text);
  return spawnSync("git", ["merge-file", "-p", "ours", "base", "theirs"], { cwd: folder, encoding: "utf8" });
}

it("spells runs, gaps, flips and turns as the manual shows", () => {
  const cells = new TileCells([
    ...Array.from({ length: 11 }, (_, x) => [at(x, 0), 4]),
    [at(12, 0), { tile: 7, flipH: true }],
    [at(3, 1), 12],
    [at(4, 1), 12],
    [at(5, 1), { tile: 5, turns: 1 }],
    [at(-16, -1), { tile: 7, flipH: true, flipV: true, turns: 3 }],
  ]);
  expect(toSpelling(KIND, cells)).toEqual({
    "-64,-64": { "-16,-1": "7hvr3" },
    "0,0": { "0,0": "4*11 . 7h", "0,1": ".*3 12 12 5r1" },
  });
});

it("loads the cells that it has saved", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(anyCell, anyContent), { maxLength: 40, size: "max" }),
      async (entries) => {
        const cells = new TileCells(entries);
        expect((await opened(edited(EMPTY, () => cells))).entries()).toEqual(cells.entries());
      },
    ),
    { ...SEEDED, numRuns: 100 },
  ));

it("changes one short line of the file for one painted cell, on the map or off it", () =>
  fc.assert(
    fc.property(cellWithin(63), (cell) => {
      const after = edited(LEVEL, (cells) => cells.with(cell, 300)).split("\n");
      const before = LEVEL.split("\n");
      const added = after.filter((line) => !before.includes(line));
      expect(added).toEqual([expect.stringMatching(/^.{10,100}$/)]);
      const kept = after.filter((line) => line !== added[0]);
      expect(kept).toEqual(before.filter((line) => after.includes(line)));
      expect(before.length - kept.length).toBeLessThanOrEqual(1);
    }),
    FEW,
  ));

it("saves the same text for the same cells, in whatever order they were painted", () =>
  fc.assert(
    fc.property(fc.uniqueArray(cellWithin(90), { selector: JSON.stringify, maxLength: 4 }), (places) => {
      const oneByOne = (list) => list.reduce((text, cell) => edited(text, withAll([[cell, 300]])), LEVEL);
      expect(oneByOne(places)).toBe(oneByOne(places.toReversed()));
    }),
    FEW,
  ));

it("lets git merge what two people have painted on the left and on the right", () => {
  const strokes = (min, max) =>
    fc.array(
      fc.tuple(
        fc.tuple(fc.integer({ min, max }), fc.integer({ min: -24, max: 23 })).map(([x, y]) => at(x, y)),
        anyContent,
      ),
      { minLength: 1, maxLength: 12 },
    );
  return fc.assert(
    fc.asyncProperty(strokes(-24, -1), strokes(0, 23), async (left, right) => {
      const { status, stdout } = mergedByGit(
        edited(LEVEL, withAll(left)),
        LEVEL,
        edited(LEVEL, withAll(right)),
      );
      expect(status).toBe(0);
      expect((await opened(stdout)).changedAreas(withAll([...left, ...right])(await opened(LEVEL)))).toEqual(
        [],
      );
    }),
    FEW,
  );
});

it("lets git merge new ground above the map with new ground below it", async () => {
  const [above, below] = [at(0, -200), at(0, 200)].map((cell) => edited(LEVEL, withAll([[cell, 1]])));
  const { status, stdout } = mergedByGit(above, LEVEL, below);
  expect(status).toBe(0);
  expect((await opened(stdout)).size).toBe(48 * 48 + 2);
});

it("reads long lines with no groups, as a person writes them", async () => {
  const cells = await opened(written(["-2,0: 1*100 . 2v", "0,1: 5"]));
  expect([cells.size, cells.get(at(99, 0)), cells.get(at(0, 1))]).toEqual([
    102,
    { ...plain(2), flipV: true },
    plain(5),
  ]);
});

it.each([
  ["in a group", ["0,0:", "  0,0: 1 grass 3", "  0,1: 4"], '"grass" is no cell'],
  ["with no group", ["0,0: 1 grass 3", "0,1: 4"], '"grass" is no cell'],
  ["with no place", ["0,0:", "  top: 1 grass 3", "  0,1: 4"], "the place of its first cell"],
])("warns of an unreadable line %s, and keeps it when its row is painted", async (_, lines, fault) => {
  expect(warningsOf(await opened(written(lines)))).toEqual([expect.stringContaining(fault)]);
  const saved = edited(written(lines), withAll([[at(0, 0), 9]]));
  const cells = await opened(saved);
  expect(saved).toContain("1 grass 3");
  expect(cells.entries()).toEqual([
    [at(0, 0), plain(9)],
    [at(0, 1), plain(4)],
  ]);
  expect(warningsOf(cells)).toHaveLength(1);
});

it("warns of a cell whose tile is not in the set, and keeps it", async () => {
  const cells = await opened(edited(written(["0,0: 1 999"]), withAll([[at(0, 0), 2]])));
  expect(cells.get(at(1, 0))).toEqual(plain(999));
  expect(warningsOf(cells)).toEqual([expect.stringContaining("no tile 999, which cells such as 1, 0 use")]);
});

it("refuses a short file that would expand past the limit", () => {
  const lines = Object.fromEntries(Array.from({ length: 120 }, (_, i) => [`0,${16 * i}`, "1*9999"]));
  expect(() => fromSpelling(KIND, lines)).toThrow("at most 65,536 squares");
});
