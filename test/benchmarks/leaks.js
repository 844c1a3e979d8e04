import { spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { referenceFile } from "./page/reference-file.js";

const REPOSITORY = join(import.meta.dirname, "../..");

/** A thousand nodes of the user's class, a text and an image. */
const SCENE = `${referenceFile(10, 100, "Cell")}    - { name: Title, type: Label, props: { text: Title } }
    - { name: Coin, type: TextureRect, props: { texture: coin.png } }
`;

const component = (version) => `import { ColorRect } from "toolmode";
export class Cell extends ColorRect { onReady() { this.version = ${version}; } }`;

function createProject() {
  const folder = mkdtempSync(join(tmpdir(), "toolmode-bench-"));
  mkdirSync(join(folder, "components"));
  cpSync(join(REPOSITORY, "examples/showcase/art/items/coin.png"), join(folder, "coin.png"));
  writeFileSync(join(folder, "main.scene.yaml"), SCENE);
  writeFileSync(join(folder, "components/cell.js"), component(0));
  writeFileSync(
    join(folder, "components/cell.editor.js"),
    "export default (editor) => void (window.editor = editor);",
  );
  return folder;
}

/** What is held after 100 rounds, against what was after the 30 before them, in which the code warms up. */
async function growth(page, work, round) {
  async function take() {
    await page.waitForTimeout(500);
    return page.evaluate(async () => {
      for (let i = 0; i < 3; i++) await gc({ type: "major", execution: "async" });
      const textures = window.app.renderer.texture.managedTextures.filter(Boolean).length;
      return { heap: performance.memory.usedJSHeapSize / 1e6, textures };
    });
  }
  for (let i = 0; i < 30; i++) await round();
  const before = await take();
  for (let i = 0; i < 100; i++) await round();
  const after = await take();
  const row = (name, part, limit, unit) => ({
    work: name,
    ours: [after[part]],
    against: "before them",
    theirs: [before[part]],
    limit,
    unit,
  });
  return [
    row(`heap after 100 rounds of ${work}`, "heap", 1.1, "MB"),
    row("its textures", "textures", 1, "textures"),
  ];
}

/** Opens and closes a scene, and saves a component's source, in the editor as `toolmode dev` serves it. */
export async function leakRows(page) {
  const folder = createProject();
  const server = spawn(process.execPath, [
    join(REPOSITORY, "packages/editor/bin/toolmode.js"),
    "dev",
    folder,
    "--port",
    "0",
  ]);
  let version = 0;
  // A frame later, so that each round's textures have been uploaded.
  const shown = async () => {
    await page.waitForFunction(
      (wanted) => window.editor?.root?.getNode("Row9/Cell99").version === wanted,
      version,
    );
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  try {
    const url = await new Promise((resolve, reject) => {
      server.stdout.on("data", (text) => /http:\S+/.exec(text)?.forEach(resolve));
      server.on("exit", () => reject(new Error("The server ended.")));
    });
    await page.addInitScript(() => (globalThis["__PIXI_APP_INIT__"] = (app) => (window.app = app)));
    await page.goto(url);
    await shown();
    const reopening = await growth(page, "closing and opening", async () => {
      await page.evaluate(() => document.querySelector('.tm-tab [title="Close"]').click());
      await page.waitForFunction(() => window.editor.root === null);
      await page.evaluate(() => window.editor.open("main.scene.yaml"));
      await shown();
    });
    const reloading = await growth(page, "hot reloading", async () => {
      writeFileSync(join(folder, "components/cell.js"), component(++version));
      await shown();
    });
    return [...reopening, ...reloading];
  } finally {
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}
