import { expect, it } from "vitest";
import { parse, stringify } from "yaml";
import { editorIn } from "../support/editor.ts";
import { filesIn } from "../support/folders.ts";
import { installed } from "../support/installed.ts";
import { centerOf, findColor, useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { buildApp, startVite, VITE_CONFIG } from "../support/vite.ts";

const newPage = useBrowser();
const PATH = "animation.scene.yaml";
const [BUTTON, GRASS, DIALOG] = ["#3d4570", "#60b657", "#2e3352"];

/** Makes the animations of the showcase's `animation.scene.yaml` in the timeline, for players that have none. */
async function makeShowcaseAnimations({ page, row, button, field, set, press, property }) {
  const timeline = page.getByRole("region", { name: "Timeline" });
  const inTimeline = (label) => timeline.getByLabel(label, { exact: true });
  const setPart = async (name, index, value) => {
    await property(name).locator("input").nth(index).fill(String(value));
    await press("Enter");
  };
  async function begin(player, name, length, node) {
    await row(player).click();
    await button("New animation").click();
    await page.keyboard.type(name);
    await press("Enter");
    await set("Length", length);
    await row(node).click();
  }
  async function easeFirstKey(track, easing) {
    await timeline.getByRole("group", { name: track }).getByLabel("Key at 0 s").click();
    await button("Curve").click();
    await inTimeline("Easing").selectOption(easing);
  }

  await begin("Pulse", "pulse", 0.5, "Claim");
  await set("Playhead time", 0.5);
  await button("Record").click();
  for (const part of [0, 1]) await setPart("scale", part, 1.15);
  await inTimeline("Loop").selectOption("pingPong");
  await button("Autoplay").click();
  await easeFirstKey("Claim scale", "sineInOut");

  await begin("Build", "build", 2, "Wall");
  await button("Key Columns").click();
  await set("Playhead time", 2);
  await button("Record").click();
  await set("Columns", 12);
  await inTimeline("Loop").selectOption("pingPong");
  await button("Autoplay").click();

  await begin("Pop", "pop", 0.4, "Reward");
  await button("Record").click();
  await field("Visible").check();
  await set("Playhead time", 0.4);
  await button("Key Scale").click();
  await set("Playhead time", 0.15);
  await button("Key Modulate").click();
  await set("Playhead time", 0);
  for (const part of [0, 1]) await setPart("scale", part, 0.3);
  await property("modulate").getByRole("textbox").fill("#ffffff00");
  await press("Enter");
  await easeFirstKey("Reward scale", "backOut");
}

it(
  "makes the showcase's animations in the timeline, and they play the same in a build",
  { timeout: 300_000 },
  async () => {
    const showcase = filesIn("examples/showcase");
    const [wanted, bare] = [0, 1].map(() => parse(String(showcase[PATH])));
    for (const node of bare.root.children) if (node.type === "AnimationPlayer") delete node.props;
    const { folder, path, read } = installed({
      ...Object.fromEntries(
        Object.entries(showcase).filter(([name]) =>
          /^(?:art.tiles|components.wall|styles.ground)/.test(name),
        ),
      ),
      [PATH]: stringify(bare),
      "project.res.yaml": `format: 1\ntype: ProjectSettings\nprops: { mainScene: ${PATH}, designSize: [1280, 720] }`,
      "vite.config.js": VITE_CONFIG,
      "index.html": '<!doctype html><script type="module" src="/main.ts"></script>',
      "main.ts":
        'import "pixi.js/unsafe-eval";\nimport { startGame } from "toolmode/game";\nawait startGame();',
    });
    const editor = editorIn(await newPage({ width: 2000, height: 1260 }));
    await editor.page.goto((await startVite(folder)).href);
    await editor.started();
    await makeShowcaseAnimations(editor);
    await editor.save();
    expect(parse(read(PATH))).toEqual(wanted);

    async function widthInEditor(player, time, color) {
      await editor.row(player).click();
      await editor.set("Playhead time", time);
      await editor.page.evaluate(
        () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
      );
      return (await editor.find(color)).width;
    }
    const shown = [];
    // In the editor alone, a wall has an outline that covers two pixels of grass at each end.
    for (const time of [0.3, 0.5])
      shown.push(await widthInEditor("Pulse", time, BUTTON), 4 + (await widthInEditor("Build", time, GRASS)));
    for (const time of [0.2, 0.4]) shown.push(await widthInEditor("Pop", time, DIALOG));
    expect(new Set(shown).size).toBe(6);
    await editor.page.close();

    expect(buildApp(folder)).toMatchObject({ status: 0 });
    const page = await newPage({ width: 1280, height: 720 });
    await page.addInitScript(() => {
      window["__PIXI_APP_INIT__"] = (app) => {
        // The ticker must not start by itself, or the game would be ahead.
        Object.assign(app.ticker, { autoStart: false, start() {} }).stop();
        app.ticker.lastTime = 0;
        window.advance = (tenths) =>
          Array.from({ length: tenths }, () => app.ticker.update(app.ticker.lastTime + 100));
      };
    });
    await page.goto((await serveBuild(path("dist"), STRICT_POLICY)).url);
    const claim = page.getByRole("button", { name: "Claim your reward" });
    await claim.waitFor({ state: "attached" });
    const built = [];
    async function measure(tenths, ...colors) {
      await page.evaluate((count) => window.advance(count), tenths);
      for (const color of colors) built.push((await findColor(page, color)).width);
    }
    await measure(3, BUTTON, GRASS);
    await measure(2, BUTTON, GRASS);
    const { x, y } = await centerOf(claim);
    await page.mouse.click(x, y);
    await measure(2, DIALOG);
    await measure(2, DIALOG);
    expect(built).toEqual(shown.map((width) => expect.closeTo(width, -0.4)));
  },
);
