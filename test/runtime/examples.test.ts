import { join } from "node:path";
import { PNG } from "pngjs";
import { createServer } from "vite";
import { describe, expect, it, onTestFinished } from "vitest";
import { editorIn, openEditor } from "../support/editor.ts";
import { projectFolder, REPOSITORY } from "../support/folders.ts";
import { centerOf, drag, findColor, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

describe("the examples", () => {
  it("open every showcase scene with something drawn and no problem", async () => {
    const { page, press, pick, problems, run, rows } = await openEditor(
      await newPage(),
      "showcase",
      "inventory.scene.yaml",
    );
    for (const [name, root] of Object.entries({
      inventory: "Camp",
      platformer: "Level",
      shop: "Shop",
      players: "Players",
      creatures: "Creatures",
      cards: "Cards",
      forest: "Forest",
      settings: "Settings",
      hud: "Hud",
      todo: "Todo",
      gallery: "Gallery",
      animation: "Animations",
    })) {
      await press("Mod+O");
      await pick(`${name}.scene`);
      await expect.poll(async () => (await rows())[0]).toBe(root);
      const colors = async () =>
        new Set(
          new Uint32Array(
            Uint8Array.from(PNG.sync.read(await page.locator("canvas").screenshot()).data).buffer,
          ),
        ).size;
      await expect.poll(colors).toBeGreaterThan(12);
    }
    expect([await problems(), run("check").stdout]).toEqual([
      [],
      expect.stringContaining("0 errors, 0 warnings"),
    ]);
  });

  it("buy, save and load in the shop", async () => {
    const { page, button, find, run, problems } = await openEditor(
      await newPage(),
      "showcase",
      "shop.scene.yaml",
    );
    await button("Play").click();
    await button("Stop").waitFor();
    // The sword is the one item with a blue frame.
    const [sword, buttons] = [await find("#5fa8ff"), await find("#3d4570")];
    const bag = () => findColor(page, "#5fa8ff").then(({ left }) => left > sword.left + 100);
    const click = async (x, y) => (await page.mouse.click(x, y), page.mouse.move(0, 0));
    await click(buttons.left + 10, buttons.y);
    await click(sword.x, sword.y);
    await expect.poll(bag).toBe(true);
    await click(buttons.right - 10, buttons.y);
    await expect.poll(async () => (await findColor(page, "#5fa8ff")).left).toBe(sword.left);
    expect([await problems(), run("check").stdout]).toEqual([
      [],
      expect.stringContaining("Checked 150 files"),
    ]);
  });

  it("preview a sync node that a designer sets up, and save only its set-up", async () => {
    const { row, button, pick, field, set, save, read, sizeOf, press } = await openEditor(
      await newPage(),
      "showcase",
      "hud.scene.yaml",
    );
    const barWidth = async () => (await sizeOf("#e5566d"))[0];
    await expect.poll(barWidth).toBeGreaterThan(150);
    await row("Hud").click();
    await set("Health", 35);
    await expect.poll(barWidth).toBeLessThan(100);

    await row("Coin").click();
    await button("Add node").click();
    await pick("PropertySync");
    await field("Property").selectOption("textureScale");
    await set("Value Name", "health");
    await row("Coin").click();
    await expect.poll(() => field("Texture Scale").inputValue()).toBe("35");
    await save();
    expect(read("hud.scene.yaml")).toMatch(
      /textureScale: 2\n[^]*property: textureScale\n\s+valueName: health/,
    );
    await press("Mod+Z");
    await row("Coin").click();
    await expect.poll(() => field("Texture Scale").inputValue()).toBe("2");
  });

  it("play the settings screen, the to-do list and the gallery", async () => {
    const { page, button, press, pick, find, problems, game } = await openEditor(
      await newPage(),
      "showcase",
      "settings.scene.yaml",
    );
    const click = async (role, name) => {
      const { x, y } = await centerOf(game.getByRole(role, { name, exact: true }).first());
      await page.mouse.click(x, y);
    };
    const play = async (name) => {
      await press("Mod+O");
      await pick(name);
      await page.waitForURL(new RegExp(name));
      await button("Play").click();
    };
    await play("settings.scene");
    await click("textbox", "Name");
    await press("End", "s", "Tab", "End");
    await game.getByText("Wanderers sets out with 3 lives, at volume 100.").waitFor({ state: "attached" });

    await play("todo.scene");
    await click("textbox", "What else?");
    await press("x", "Enter");
    await click("checkbox", "Feed the horse");
    await click("menuitem", "Tasks");
    await click("menuitem", "Remove finished");
    await game.getByText("3 of 3 left to do").waitFor({ state: "attached" });

    await play("gallery.scene");
    await click("checkbox", "Light theme");
    for (const name of ["Text", "Display", "Interaction"]) await click("tab", name);
    await click("button", "Leave the dungeon…");
    await click("button", "Stay");
    await game.getByText("You chose to stay.").waitFor({ state: "attached" });
    expect([(await find("#fdfaf3")).count > 10_000, await problems()]).toEqual([true, []]);
  });

  it("paint a level, undo a stroke, and keep it in the browser", async () => {
    const server = await createServer({
      root: join(REPOSITORY, "examples/level-editor"),
      configFile: false,
      logLevel: "error",
      cacheDir: projectFolder().path("node_modules/.vite"),
      server: { host: "127.0.0.1", port: 0 },
    });
    onTestFinished(() => server.close());
    const { page, started, button, property, press, save, menu } = editorIn(await newPage());
    const tiles = async () => Number.parseInt(await property("cells").locator("output").innerText());
    await page.goto((await server.listen()).resolvedUrls.local[0]);
    await started();
    await button("earth").click();
    const middle = await centerOf(page.locator("canvas").first());
    await drag(page, shifted(middle, 5, 0), shifted(middle, 197, 0));
    await expect.poll(tiles).toBeGreaterThan(3);
    const painted = await tiles();
    await drag(page, shifted(middle, 5, 96), shifted(middle, 197, 96));
    await press("Mod+Z", "e");
    await page.mouse.click(middle.x + 5, middle.y);
    await save();
    await page.reload();
    await started();
    await expect.poll(tiles).toBe(painted - 1);
    await menu("Level", "Clear level");
    await expect.poll(tiles).toBe(0);
    expect(await page.getByRole("tree").count()).toBe(0);
  });
});
