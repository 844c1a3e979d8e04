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
