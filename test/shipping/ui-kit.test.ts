import { join } from "node:path";
import { expect, it } from "vitest";
import { editorIn } from "../support/editor.ts";
import { projectFolder, REPOSITORY, sceneOf } from "../support/folders.ts";
import { tarball } from "../support/installed.ts";
import { centerOf, drag, findColor, shifted, useBrowser } from "../support/pages.ts";
import { serveBuild, STRICT_POLICY } from "../support/static-site.ts";
import { run, startVite } from "../support/vite.ts";

const newPage = useBrowser();

const OWN_FILES = {
  "main.scene.yaml": sceneOf(
    "{ name: Title, type: Label, props: { position: [400, 10], text: Paint shop } }",
  ),
  "components/sky.ts": `import { Resource } from "toolmode";
import { gradient } from "ui-kit";
export class Sky extends Resource.exporting({ colors: gradient() }) {}`,
  "skies.registry.yaml": "format: 1\ntype: Sky\nfolder: skies\n",
  "skies/dawn.res.yaml":
    "format: 1\ntype: Sky\nprops:\n  colors: [{ at: 1, color: gold }, { at: 0, color: navy }]\n",
  "src/typed.ts": `import { load, nodeIn } from "toolmode/project";
const picker = (await load("ui-kit:color-picker.scene.yaml")).instantiate({ waves: 2 });
export const hue: number = nodeIn(picker, "Column/Wheel").hue;
// @ts-expect-error The generated types know the library's scene and classes.
nodeIn(picker, "Column/Wheel").hue = "red";`,
};

it(
  "packs the example library, installs it in a new game, edits with it, and ships",
  { timeout: 600_000 },
  async () => {
    const { folder, read, write, path } = projectFolder({ "package.json": "{}" });
    run(folder, "npm", "install", "--prefer-offline", "--no-audit", tarball(), tarball("examples/ui-kit"));
    run(folder, "npx", "toolmode", "init");
    write("project.res.yaml", `${read("project.res.yaml")}  libraries: [ui-kit]\n`);
    for (const [name, text] of Object.entries(OWN_FILES)) write(name, text);

    const { page, started, row, button, pick, file, menu, set, field, press, save, find, problems } =
      editorIn(await newPage());
    await page.goto(`${await startVite(folder)}?open=main.scene.yaml`);
    await started();
    await row("Top").click();
    await button("Add node").click();
    await pick("GradientRect");
    for (const [label, value] of [
      ["Position X", 300],
      ["Position Y", 60],
      ["Size X", 200],
      ["Size Y", 80],
      ["Bands", 5],
    ])
      await set(label, value);

    // A press on the bar adds a stop, and the drag that follows is part of the same undo step.
    const bar = page.getByRole("slider", { name: "Gradient", exact: true });
    const stopShown = () => expect.poll(() => bar.getAttribute("aria-valuetext"));
    const [middle, { width }] = [await centerOf(bar), await bar.boundingBox()];
    await drag(page, shifted(middle, -width / 4), middle);
    await stopShown().toBe("Stop 2 of 3, at 50%");
    await press("Mod+Z");
    await stopShown().toBe("Stop 2 of 2, at 100%");
    await press("Insert", "ArrowRight", "ArrowLeft", "Insert", "Delete", "ArrowDown");
    await stopShown().toBe("Stop 2 of 3, at 50%");
    await field("Color of the stop").fill("#00cc66");
    await find("#00cc66");

    await row("Top").click();
    await file("ui-kit library").dblclick();
    await file("color-picker.scene.yaml").click({ button: "right" });
    await menu("Add to scene");
    await set("Waves", 0);
    await find("#e5484d");

    await save();
    expect(read("main.scene.yaml")).toMatch(
      /type: GradientRect[^]*at: 0.5,?\s+color: "#00cc66"[^]*ui-kit:color-picker/,
    );

    await file(".. ui-kit:").dblclick();
    await file("skies.registry.yaml").dblclick();
    await page.getByRole("gridcell", { name: "#000080 to #ffd700" }).dblclick();
    await page.getByRole("dialog").getByRole("slider").press("Delete");
    await button("Done").click();
    await page.getByRole("gridcell", { name: "#ffd700", exact: true }).waitFor();
    await save();
    expect([read("skies/dawn.res.yaml").includes("navy"), await problems()]).toEqual([false, []]);

    expect(run(folder, "npx", "toolmode", "check")).toContain("0 errors, 0 warnings");
    run(folder, "npm", "run", "build", "--", "--base", "./");
    run(folder, process.execPath, join(REPOSITORY, "node_modules/typescript/bin/tsc"));

    const game = await newPage({ width: 960, height: 540 });
    await game.goto((await serveBuild(path("dist"), STRICT_POLICY)).url);
    const area = (color) => expect.poll(() => findColor(game, color), { timeout: 60_000 });
    await area("#00cc66").toMatchObject({ width: 40, height: 80 });
    // The ribbon's picture has arrived, and the scene's override has made it flat.
    await area("#e5484d").toMatchObject({ height: 36 });
    const wheel = game.getByRole("slider", { name: "Color" });
    const center = await centerOf(wheel);
    await drag(game, center, shifted(center, -150));
    await expect.poll(() => wheel.getAttribute("aria-valuetext")).toBe("Hue 180°, saturation 100%");
    await expect.poll(async () => (await findColor(game, "#00ffff")).count).toBeGreaterThan(200 * 24);
  },
);
