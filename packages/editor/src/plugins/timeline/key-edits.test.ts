import fc from "fast-check";
import { expect, it } from "vitest";
import { SEEDED } from "#core/testing.fixture.js";
import { openScene } from "../../preview/editing.fixture.ts";
import {
  BLANK_KEY,
  BLANK_TRACK,
  deleted,
  inserted,
  keysOf,
  moved,
  scaled,
  selectedKeys,
  settled,
} from "./key-edits.ts";

const times = fc.uniqueArray(
  fc.integer({ min: 0, max: 20 }).map((n) => n / 20),
  { maxLength: 6 },
);
const keyed = fc
  .tuple(fc.array(times, { minLength: 1, maxLength: 3 }), fc.infiniteStream(fc.boolean()))
  .map(([rows, picks]) => {
    const tracks = rows.map((each, row) => ({
      ...BLANK_TRACK,
      property: "rotation",
      keys: each.map((time, i) => ({ ...BLANK_KEY, time, value: row * 10 + i })),
    }));
    return {
      tracks,
      selected: new Set(
        tracks
          .flatMap((_, row) => keysOf(tracks, row))
          .filter(() => picks.next().value)
          .map(({ id }) => id),
      ),
    };
  });
const valuesOf = (each) =>
  selectedKeys(each)
    .map(({ key }) => key.value)
    .sort();
const hasOneKeyAtEachTime = ({ tracks }) =>
  tracks.every(({ keys }) => new Set(keys.map(({ time }) => time)).size === keys.length);

it("keeps the same keys selected through a move or a scale, with none before 0 and none on top of another", () => {
  fc.assert(
    fc.property(
      keyed,
      fc.integer({ min: -30, max: 30 }),
      fc.constantFrom("move", "start", "end"),
      (before, steps, way) => {
        const after = settled(way === "move" ? moved(before, steps / 20) : scaled(before, way, steps / 20));
        expect(valuesOf(after)).toEqual(valuesOf(before));
        expect(hasOneKeyAtEachTime(after)).toBe(true);
        expect(after.tracks.flatMap(({ keys }) => keys).every(({ time }) => time >= 0)).toBe(true);
      },
    ),
    SEEDED,
  );
});

it("puts back by a paste all that a cut took", () => {
  const sorted = ({ tracks }) => tracks.map(({ keys }) => keys.toSorted((a, b) => a.time - b.time));
  fc.assert(
    fc.property(keyed, (before) => {
      for (const from of [deleted(before), before]) {
        const after = inserted(from.tracks, selectedKeys(before));
        expect([sorted(after), valuesOf(after)]).toEqual([sorted(before), valuesOf(before)]);
      }
    }),
    SEEDED,
  );
});

const BY_HAND = `format: 1
root:
  type: AnimationPlayer
  props:
    animations:
      a:
        props:
          tracks:
            - property: position # the path
              interpolation: LINEAR
              keys:
                - { time: 0.00, value: { x: 1.50, y: 2 }, easing: linear }
                # The top.
                - time: 0.50
                  value: [3, 4]
                - { value: [5, 6], time: 0.8 }
                - { time: soon, value: [7, 8], easing: wobbly }
            - { node: Other, proprety: scale, keys: [{ time: 1, value: [2, 2] }] }
`;

it("changes one line for a moved key, however the file is written, and keeps what cannot be read", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 0, max: 2 }),
      fc.integer({ min: 1, max: 30 }),
      async (index, steps) => {
        const editor = await openScene({ "a.scene.yaml": BY_HAND }, "a.scene.yaml");
        const animation = editor.node(".").animations.get("a");
        const { tracks } = moved({ tracks: animation.tracks, selected: new Set([`0:${index}`]) }, steps / 16);
        editor.edit((edit) => edit.set(animation, "tracks", tracks));
        const [before, after] = [BY_HAND, await editor.saved()].map((text) => text.split("\n"));
        expect(after.filter((line, i) => line !== before[i])).toEqual([
          expect.stringContaining(`time: ${tracks[0].keys[index].time}`),
        ]);
      },
    ),
    { ...SEEDED, numRuns: 30 },
  );
});

it("writes a new key on one line, and leaves the others as they are", async () => {
  const editor = await openScene({ "a.scene.yaml": BY_HAND }, "a.scene.yaml");
  const animation = editor.node(".").animations.get("a");
  const { tracks } = inserted(animation.tracks, [
    { row: 0, key: { ...BLANK_KEY, time: 0.6, value: [9, 9], easing: [0.1, 0, 0.5, 1] } },
  ]);
  editor.edit((edit) => edit.set(animation, "tracks", tracks));
  const line = "                - { time: 0.6, value: [9, 9], easing: [0.1, 0, 0.5, 1] }\n";
  expect(await editor.saved()).toBe(BY_HAND.replace("                - { value: [5", `${line}$&`));
});
