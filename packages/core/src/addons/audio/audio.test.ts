import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { audioBus, AudioStream, AudioStreamPlayer, ProjectSettings } from "../../index.ts";
import { testProject } from "../../project/project.fixture.ts";
import { SEEDED, testTree } from "../../testing.fixture.ts";
import { durationOf } from "./duration.ts";

const FOLDER = new URL("fixtures/", import.meta.url);
const TONES = Object.fromEntries(
  readdirSync(FOLDER)
    .filter((name) => name.startsWith("tone"))
    .map((name) => [name, readFileSync(new URL(name, FOLDER))]),
);

it.each(Object.keys(TONES))("loads %s, and knows how long it is", async (name) => {
  const { duration, data } = await testProject(TONES).project.load(name, { type: AudioStream });
  // An encoder of MP3 or AAC adds a little silence.
  expect([duration >= 0.499, duration < (/mp3|m4a/.test(name) ? 0.6 : 0.501), data.bytes.length]).toEqual([
    true,
    true,
    TONES[name].length,
  ]);
});

it("refuses what is no sound, and reads any damaged one to an end", async () => {
  await expect(testProject({ "a.mp3": "<!doctype html>" }).project.load("a.mp3")).rejects.toThrow(
    "Export it again.",
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(TONES)),
      fc.nat(4000),
      fc.array(fc.tuple(fc.nat(120), fc.nat(255))),
      (tone, length, damage) => {
        const bytes = Uint8Array.from(tone.subarray(0, length));
        for (const [at, byte] of damage) bytes[at] = byte;
        expect(durationOf(bytes) ?? 0).toBeGreaterThanOrEqual(0);
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

it("plays by the tree's frames where nothing can be heard, and holds for a pause", () => {
  const [{ tree, root, errors }, finished] = [testTree(), vi.fn()];
  const player = root.addChild(
    new AudioStreamPlayer({
      stream: new AudioStream({ duration: 2 }),
      autoplay: true,
      pitchScale: 2,
      maxPolyphony: 2,
    }),
  );
  player.finished.connect(finished);
  tree.process(0.25);
  tree.paused = true;
  tree.process(9);
  tree.paused = false;
  expect([player.playbackPosition, player.isPlaying]).toEqual([0.5, true]);
  player.play();
  player.play(1);
  tree.process(0.5);
  tree.process(0.5);
  expect([finished.mock.calls.length, player.isPlaying]).toEqual([2, false]);
  player.loop = true;
  player.play();
  tree.process(2.25);
  expect(player.playbackPosition).toBe(0.5);
  root.removeChild(player);
  expect([finished.mock.calls.length, player.isPlaying, errors]).toEqual([2, false, []]);
});

it("has the buses of the settings, and is silent in the editor", () => {
  const { tree, root } = testTree({
    editorHint: true,
    settings: new ProjectSettings({ audioBuses: [["Voices", 0.5]] }),
  });
  const player = root.addChild(
    new AudioStreamPlayer({ stream: new AudioStream({ duration: 2 }), autoplay: true }),
  );
  expect([audioBus(player, "Voices").volume, audioBus(tree).volume, player.isPlaying]).toEqual([
    0.5,
    1,
    false,
  ]);
  expect(() => audioBus(tree, "Music")).toThrow("Choose one of Master, Voices");
});
