import fc from "fast-check";
import { expect, it } from "vitest";
import { applyEdit, EDITS, nodesOf } from "#core/formats/random-edits.fixture.js";
import { randomScene } from "#core/formats/random-scene.fixture.js";
import { Random } from "#core/formats/random.fixture.js";
import { yamlCodec } from "#core/formats/yaml-codec.js";
import { IDENTITY } from "#core/properties/data.js";
import { packEdits, unpackerFor } from "./kept-edits.ts";

const read = (text) => yamlCodec.read(new TextEncoder().encode(text), "a.scene.yaml");

it("brings edits back onto another reading of the file, where they save to the same text", () =>
  fc.assert(
    fc.property(
      fc.nat(),
      fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat()), { maxLength: 6 }),
      (seed, edits) => {
        const text = randomScene(new Random(seed));
        const [first, second] = [read(text), read(text)];
        const edited = edits.reduce(
          (data, [edit, own]) => applyEdit(data, edit, new Random(own)),
          first.data,
        );
        const back = unpackerFor(second.data)(JSON.parse(JSON.stringify(packEdits(edited, first.data))));
        const identities = nodesOf(back.root).map((node) => node[IDENTITY]);
        expect([second.write(back), new Set(identities).size]).toEqual([
          first.write(edited),
          identities.length,
        ]);
      },
    ),
  ));

const GROUPS = Array.from(
  { length: 200 },
  (_, i) => `      ${64 * i},0:\n        ${64 * i},0: 1 2 3 # ${i}\n`,
);
const MAP = `format: 1\nroot:\n  type: TileMapLayer\n  props:\n    cells:\n${GROUPS.join("")}`;

function withCells(data, change) {
  const { props } = data.root;
  return { ...data, root: { ...data.root, props: { ...props, cells: change(props.cells) } } };
}

it("keeps only the mappings of a large value that an edit has changed", () => {
  const { data } = read(MAP);
  const edited = withCells(data, (cells) => ({ ...cells, "64,0": { "64,0": "4 5 6" } }));
  const kept = JSON.stringify(packEdits(edited, data));
  expect([kept.includes("4 5 6"), kept.includes("1 2 3")]).toEqual([true, false]);
});

it("brings back mappings that were changed, added, removed or moved among those that were not", () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(210), fc.nat(3), fc.nat(199))), (edits) => {
      const [first, second] = [read(MAP), read(MAP)];
      const edited = withCells(first.data, (cells) => {
        const groups = new Map(Object.entries(cells));
        for (const [index, how, other] of edits) {
          const key = `${64 * index},0`;
          if (how === 0) groups.delete(key);
          else groups.set(key, [{ ...cells[key], "0,9": "7 7" }, cells[`${64 * other},0`], "8 8"][how - 1]);
        }
        return Object.fromEntries(groups);
      });
      const back = unpackerFor(second.data)(JSON.parse(JSON.stringify(packEdits(edited, first.data))));
      expect(back.root.props).toEqual(edited.root.props);
      expect(second.write(back)).toEqual(first.write(edited));
    }),
    { numRuns: 25 },
  ));
