import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { samples } from "../support/docs.ts";
import { openEditor } from "../support/editor.ts";
import { REPOSITORY, sceneOf } from "../support/folders.ts";
import { drag, findColor, shifted, useBrowser } from "../support/pages.ts";
import { openUi } from "../support/ui.ts";

const newPage = useBrowser();
const SMALL = { width: 500, height: 400 };

const SLIDER = readFileSync(join(REPOSITORY, "packages/core/src/addons/widgets/slider.ts"), "utf8");

it("runs a copy of Slider, and the manual's control, as it runs a built-in one", async () => {
  const { page, role, press, eventually, pixels, warnings } = await openUi(
    await newPage(SMALL),
    async ({ Slider, Theme }, add) => {
      // A string, since the test runner would rewrite an import here.
      const imported = new Function("path", "return import(path)");
      const [copy, { Rating }] = [await imported("/slider.ts"), await imported("/components/rating.ts")];
      root.children[0].theme = new Theme({ colors: [["Slider.knobColor", "#00ff88"]] });
      const sliders = [Slider, copy.Slider].map((Type, i) =>
        add(new Type({ accessibleName: `S${i}`, step: 5 })),
      );
      return { sliders, isCopy: copy.Slider !== Slider, rating: add(new Rating()) };
    },
    { "slider.ts": SLIDER.replaceAll(/from "\.[^"]*"/g, 'from "toolmode"'), ...samples("ts") },
  );
  await pixels("#00ff88").toBeGreaterThan(300);
  async function use(name) {
    const clip = await role("slider", name).boundingBox();
    const seen = [];
    const look = async () => {
      await page.evaluate("app.render()");
      seen.push(
        await role("slider", name).getAttribute("aria-valuenow"),
        (await page.screenshot({ clip })).toString("base64"),
      );
    };
    await drag(page, shifted(clip, 13, 13), shifted(clip, 113, 13), { release: false });
    await look();
    await page.mouse.up();
    await page.mouse.move(390, 290);
    await press("ArrowRight", "PageDown", "PageUp", "ArrowLeft", "ArrowLeft");
    await look();
    return seen;
  }
  const [builtIn, copied] = [await use("S0"), await use("S1")];
  expect([builtIn[0], builtIn[2], await page.evaluate("isCopy")]).toEqual(["50", "45", true]);
  expect(copied).toEqual(builtIn);

  const box = await role("slider", "Rating").boundingBox();
  await page.mouse.click(box.x + 14, box.y + 14);
  await press("ArrowRight");
  await eventually("rating.value").toBe(2);
  await expect.poll(async () => (await findColor(page, "#ffc83d")).width).toBeLessThan(50);
  await pixels("#c3ccff").toBeGreaterThan(100);
  expect([await role("slider", "Rating").getAttribute("aria-valuenow"), warnings]).toEqual(["2", []]);

  const reported = await page.evaluate(() => {
    const errors = [];
    tree.errored.connect(({ error }) => errors.push(error.message));
    const area = { x: 300, y: 200, width: 20, height: 20 };
    const paints = toolmode.ref([]);
    root.addChild(
      new (class extends toolmode.Node2D {
        [toolmode.hook.paint]() {
          return paints.value;
        }
      })(),
    );
    const fill = (color) => ({ kind: "fill", area, color });
    for (const given of [
      undefined,
      [{ kind: "circle" }],
      [[]],
      [fill("redd"), fill("red")],
      [fill("blue"), fill("rgb(255 0 128)")],
    ]) {
      paints.value = given;
      tree.flush();
    }
    return errors;
  });
  expect(reported).toEqual([
    "hook.paint must return a list of paints, not undefined.",
    expect.stringContaining('hook.paint returned { kind: "circle" }, which is not a paint. Give a kind: '),
    expect.stringContaining("Spread the list"),
    expect.stringContaining('colour cannot be "redd": expected a CSS colour'),
  ]);
  await pixels("#ff0080").toBe(400);
});

const SHAPES = `import { hook, Node2D, prop, Resource } from "toolmode";
import { span } from "./spawner.ts";
export class Ring extends Node2D {
  [hook.paint]() {
    return [{ kind: "graphics", draw: (graphics) => graphics.circle(0, 0, 50).stroke({ color: "#ff8800", width: 20 }) }];
  }
  [hook.hitTest]({ x, y }) {
    return Math.abs(Math.hypot(x, y) - 50) <= 10;
  }
}
export class Zone extends Node2D {
  [hook.bounds]() {
    return { x: -100, y: -100, width: 200, height: 200 };
  }
  [hook.configurationWarnings]() {
    return ["A zone needs a door."];
  }
}
export class Wave extends Resource.exporting({ delay: span() }) {}`;

it("picks a user's nodes by their shapes, and edits a user's kind as text", async () => {
  const { page, find, row, file, field, selected, menu, problems, set, press, save, read } = await openEditor(
    await newPage(),
    {
      "components/spawner.ts": samples("ts")["components/spawner.ts"],
      "components/shapes.js": SHAPES,
      "waves.registry.yaml": "format: 1\ntype: Wave\nfolder: waves\n",
      "waves/first.res.yaml": "format: 1\ntype: Wave\n",
      "a.scene.yaml": sceneOf(
        "{ name: Zone, type: Zone, props: { position: [200, 200] } }",
        "{ name: Ring, type: Ring, props: { position: [200, 200] } }",
        "{ name: Spawner, type: Spawner }",
      ),
    },
    "a.scene.yaml",
  );
  const ring = await find("#ff8800");
  await page.mouse.click(ring.x + ring.width / 8, ring.y + ring.width / 8);
  await expect.poll(selected).toEqual([expect.stringContaining("Zone")]);
  await page.mouse.click(ring.x - ring.width * 0.29, ring.y - ring.width * 0.29);
  await expect.poll(selected).toEqual(["Ring"]);
  await menu("View", "Panels", "Problems");
  await expect.poll(problems).toEqual([expect.stringContaining("A zone needs a door.")]);

  await row("Spawner").click();
  expect(await field("Delay").inputValue()).toBe("{ from: 1, to: 3 }");
  await set("Delay", "{ form: 2 }");
  await page.getByText('it has no part "form". Did you mean "from"?').waitFor();
  await set("Delay", "from: 5, to: 2");
  await save();
  expect(read("a.scene.yaml")).toContain("delay: { from: 5, to: 5 }");
  await press("Mod+Z");
  await expect.poll(() => field("Delay").inputValue()).toBe("{ from: 1, to: 3 }");

  await file("waves.registry.yaml").dblclick();
  await page.getByRole("gridcell", { name: "{ from: 0, to: 1 }" }).click();
  await page.keyboard.type("to: 7");
  await press("Enter");
  await save();
  expect(read("waves/first.res.yaml")).toMatch(/from: 0,?\s+to: 7/);
});
