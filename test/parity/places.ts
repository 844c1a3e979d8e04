import { PNG } from "pngjs";
import { expect } from "vitest";
import { editorIn } from "../support/editor.ts";
import { art, filesIn } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { oriented, svgOf } from "../support/images.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { buildApp, startVite, VITE_CONFIG } from "../support/vite.ts";

/** The files of the library that the game uses, by their paths under `folder`. */
export function parityLibrary(folder = "node_modules/@acme/kit") {
  const files = { ...filesIn("test/parity/library"), "art/face.png": art("items/coin.png") };
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [`${folder}/${path}`, bytes]));
}

/** The game whose scenarios every place must answer alike, with the files of any of the folders beside it. */
export function parityGame(...additions) {
  return Object.assign(
    {
      "vite.config.js": VITE_CONFIG,
      "art/coin.png": art("items/coin.png"),
      "art/coin@2x.png": art("items/coin.png"),
      "art/step.wav": art("forest/step.wav"),
      "art/icon.svg": svgOf('viewBox="0 0 24 24"'),
      "art/turned.png": oriented(PNG.sync.write(new PNG({ width: 10, height: 6 })), 6),
      "public/loose coin.png": art("items/coin.png"),
      "fonts/blocks.otf": blockFont(),
      "maps/sets/rooms.tsx": '<?xml version="1.0"?>\n<tileset image="../../art/coin.png"/>\n',
      ...parityLibrary(),
    },
    ...["game", ...additions].map((name) => filesIn(`test/parity/${name}`)),
  );
}

/** Checks what the game's scenarios gave in a page or a frame, and returns their names. */
export async function checkAnswers(frame, place) {
  await expect
    .poll(() => frame.evaluate(() => window.results).catch(() => undefined), {
      timeout: 60_000,
      message: place,
    })
    .toBeDefined();
  const { expected, actual } = JSON.parse(await frame.evaluate(() => window.results));
  expect(actual, place).toEqual(expected);
  return Object.keys(actual);
}

async function pictureOf(page, locator) {
  await page.mouse.move(0, 0);
  const style = ".tm-overlay, .tm-toasts { display: none !important }";
  return PNG.sync.read(await page.screenshot({ clip: await locator.boundingBox(), style }));
}

/** The editor blends over a background of the page, and so may round a smoothed edge another way. */
const TOLERANCE = 3;

function countDifferent(a, b) {
  if (a.width !== b.width || a.height !== b.height)
    return `${a.width} × ${a.height} against ${b.width} × ${b.height}`;
  let count = 0;
  for (let i = 0; i < a.data.length; i += 4)
    if ([0, 1, 2].some((c) => Math.abs(a.data[i + c] - b.data[i + c]) > TOLERANCE)) count++;
  return count;
}

/** Waits until an element looks as the build's canvas does, to the pixel. */
export function expectSamePicture(page, locator, built, place) {
  const compare = async () =>
    countDifferent(await pictureOf(page, locator), await pictureOf(built, built.locator("canvas")));
  return expect.poll(compare, { message: place, timeout: 30_000 }).toBe(0);
}

/** Builds an app, and serves it both ways. */
export async function launch({ folder, path }) {
  const { status, stderr } = buildApp(folder);
  expect(status, stderr).toBe(0);
  return { built: (await serveBuild(path("dist"), STRICT_POLICY)).url, editor: await startVite(folder) };
}

/** Runs the parity game in the editor, Play, the development server and a build. Returns the build's page. */
export async function checkEverywhere(project, newPage) {
  const urls = await launch(project);
  const [built, developed] = [
    await newPage({ width: 500, height: 400 }),
    await newPage({ width: 500, height: 400 }),
  ];
  await built.goto(urls.built);
  const names = await checkAnswers(built, "the build");
  expect(names.length).toBeGreaterThan(8);

  await developed.goto(urls.editor.origin);
  expect(await checkAnswers(developed, "development")).toEqual(names);
  await expectSamePicture(developed, developed.locator("canvas"), built, "development");
  await developed.close();

  const { page, started, press, play, game } = editorIn(await newPage());
  await page.goto(`${urls.editor}?open=start.scene.yaml`);
  await started();
  await checkAnswers(page, "the editor");
  await press("0");
  await expectSamePicture(page, page.locator(".tm-screen"), built, "the editor");
  expect(await checkAnswers(await play(), "Play")).toEqual(names);
  await expectSamePicture(page, game.locator("canvas"), built, "Play");
  await page.close();
  return built;
}
