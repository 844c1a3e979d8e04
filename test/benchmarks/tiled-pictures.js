// `node test/benchmarks/tiled-pictures.js FOLDER [OUT]`. Draws each Tiled map in a folder, and compares that with the picture
// from Tiled's own `tmxrasterizer`, which must be installed. With OUT, it keeps both pictures there.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { PNG } from "pngjs";
import { openBenchmarks } from "./browser.js";

/** Of 255, in any channel. */
const TOLERANCE = 4;

const [given, out] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "toolmode-tiled-"));
cpSync(given, folder, { recursive: true });
const list = () =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
const read = (path) => readFileSync(join(folder, path));
// Debian packs the larger files.
for (const path of list().filter((each) => each.endsWith(".gz")))
  writeFileSync(join(folder, path.slice(0, -3)), gunzipSync(read(path)));
const files = list().map((path) => [path, read(path).toString("base64")]);
const maps = list()
  .filter((path) => /\.(?:tmx|tmj|json)$/.test(path) && read(path).includes("orientation"))
  .sort();

/** Tiled draws the outlines of plain shapes, which a game does not. So they are taken out for its picture. */
function tiledPicture(path) {
  const shapes = /<object (?![^>]*(?:gid|template)=)(?:[^>]*\/>|[^]*?<\/object>)/g;
  writeFileSync(join(folder, path), String(read(path)).replaceAll(shapes, ""));
  const env = { ...process.env, QT_QPA_PLATFORM: "offscreen" };
  execFileSync("tmxrasterizer", ["--no-smoothing", path, "picture.png"], {
    cwd: folder,
    env,
    stdio: "ignore",
  });
  return read("picture.png");
}

function shareAlike(ours, theirs) {
  let alike = 0;
  for (let i = 0; i < theirs.length; i += 4)
    if ([0, 1, 2].every((c) => Math.abs(ours[i + c] - (theirs[i + c] * theirs[i + 3]) / 255) <= TOLERANCE))
      alike++;
  return (4 * alike) / theirs.length;
}

const benchmarks = await openBenchmarks();
try {
  await benchmarks.run("tiled-pictures", async (page, start) => {
    await start();
    await page.evaluate((all) => window.useFiles(all), files);
    for (const path of maps) {
      const theirs = tiledPicture(path);
      const { width, height, data } = PNG.sync.read(theirs);
      const isInfinite = read(path).includes('infinite="1"');
      const { picture, problems } = await page.evaluate((map) => window.drawMap(map), {
        path,
        width,
        height,
        isInfinite,
      });
      const ours = Buffer.from(picture, "base64");
      console.log(
        `${(100 * shareAlike(PNG.sync.read(ours).data, data)).toFixed(3)}%  ${path}  ${problems.join(" ")}`,
      );
      for (const [name, bytes] of out ? Object.entries({ ours, theirs }) : [])
        writeFileSync(join(out, `${path.replaceAll("/", "-")}.${name}.png`), bytes);
    }
  });
} finally {
  await benchmarks.close();
  rmSync(folder, { recursive: true });
}
