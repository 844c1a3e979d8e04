import AxeSource from "axe-core";
import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { centerOf, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const SPAWNER = `import { Label, Node2D, prop, Resource } from "toolmode";
import { load, save } from "toolmode/project";

let starts = 0;

export class Score extends Resource.exporting({ points: prop.int() }) {}

export class Spawner extends Label {
  async onReady() {
    const card = (await load("card.scene.yaml")).instantiate();
    if (this.isEditorHint) return void (window.previewed = card.text);
    const best = await load("saves/best.res.yaml", { type: Score }).catch(() => new Score());
    const rules = await load("rules.res.yaml");
    this.text = [++starts, card.text, best.points++, rules.points++].join(" ");
    await Promise.all([save(best, "saves/best.res.yaml"), save(rules)]);
    setInterval(() => (top.beats = (top.beats ?? 0) + 1), 10);
    this.addChild(new Node2D({ name: "Saved" }));
  }
  onExitTree() {
    if (!this.isEditorHint) top.hasExited = true;
  }
}`;

const MOVER = `import { Node2D, prop } from "toolmode";

export class Mover extends Node2D.exporting({ frames: prop.int(0, { stored: false }) }) {
  keys: string[] = [];
  onReady() {
    if (!this.isEditorHint) this.addChild(new Node2D({ name: "Trail" }));
  }
  onProcess(seconds: number) {
    this.frames++;
    this.position = { x: seconds * 60, y: 0 };
  }
  onInput(event) {
    if (event.type === "keydown" && event.key.length === 1 && !event.ctrlKey) this.keys.push(event.key);
    if (event.type === "keydown" && event.key === "q") this.findNode("Trail")?.free();
  }
}`;

const FAULTY = `import { Node, prop } from "toolmode";
import { explode } from "../lib/explode.ts";

interface Unused { shifts: "the lines that follow" }

export class Faulty extends Node.exporting({ level: prop.int() }) {
  onUpdate(): void {
    if (this.level > 0) this.addChild(5 as never);
  }
  onReady(): void {
    if (this.isEditorHint) return;
    setTimeout(explode);
    throw new Error("No sword");
  }
}`;

describe("Play", () => {
  it("is a fresh game each time, with every unsaved edit, and Stop ends all that it started", async () => {
    const { page, play, game, button, row, set, press, pick, read, write, problems } = await openEditor(
      await newPage(),
      {
        "components/spawner.ts": SPAWNER,
        "main.scene.yaml": sceneOf("{ name: Spawner, type: Spawner }"),
        "card.scene.yaml": "format: 1\nroot: { name: Card, type: Label, props: { text: old } }\n",
        "rules.res.yaml": "format: 1\ntype: Score\nprops: { points: 10 }\n",
      },
      "main.scene.yaml",
    );
    const shows = async (text) => {
      await play();
      await game.getByText(text, { exact: true }).waitFor({ state: "attached" });
      await row("Saved").waitFor();
    };
    await shows("1 old 0 10");
    await expect.poll(() => page.evaluate(() => window.beats)).toBeGreaterThan(1);
    await press("Mod+Enter");
    await button("Play").waitFor();
    const beats = await page.evaluate(() => window.beats);

    await press("Mod+O");
    await pick("card.scene");
    await row("Card").click();
    await set("Text", "unsaved");
    await page.getByRole("tab", { name: "main.scene.yaml" }).click();
    await expect
      .poll(() => page.evaluate(() => [window.beats, window.hasExited, window.previewed]))
      .toEqual([beats, true, "unsaved"]);

    // A saved game lasts from one run to the next. What was saved over a file of the project does not.
    await shows("1 unsaved 1 10");
    write("components/spawner.ts", SPAWNER.replace("starts = 0", "starts = 100"));
    await page.waitForResponse(/spawner\.ts\?t=/);
    await game.getByText("1 unsaved 1 10").waitFor({ state: "attached" });
    await button("Stop").click();
    await shows("101 unsaved 2 10");
    expect([
      read("rules.res.yaml").includes("10"),
      read("card.scene.yaml").includes("old"),
      await problems(),
    ]).toEqual([true, true, []]);
  });

  it("pauses, steps one frame, and shows the running tree with its values", async () => {
    const { page, play, button, row, rows, property, press } = await openEditor(
      await newPage(),
      { "components/mover.ts": MOVER, "main.scene.yaml": sceneOf("{ name: Mover, type: Mover }") },
      "main.scene.yaml",
    );
    const live = (name) => property(name).locator(".tm-live-value").innerText();
    const focusGame = async () => {
      const { x, y } = await centerOf(page.locator("iframe"));
      await page.mouse.click(x, y);
    };
    await play();
    await press("a");
    expect(await rows()).toEqual(["Top", "Mover", "Trail"]);
    await row("Mover").click();
    await expect.poll(async () => Number(await live("frames"))).toBeGreaterThan(5);

    await focusGame();
    await button("Pause").click();
    await press("b");
    await button("Step").click();
    await expect.poll(() => live("position")).toBe("1, 0");
    const frames = Number(await live("frames"));
    await press("Mod+/");
    await expect.poll(() => live("frames")).toBe(String(frames + 1));
    await page.waitForTimeout(400);
    expect([await live("frames"), await live("keys")]).toEqual([String(frames + 1), '["a"]']);
    await page.evaluate(AxeSource.source);
    const { violations } = await page.evaluate(() => axe.run({ exclude: ["iframe"] }));
    expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);

    await press("Mod+.");
    await expect.poll(async () => Number(await live("frames"))).toBeGreaterThan(frames + 5);
    await row("Mover").click();
    await press("ArrowDown");
    await focusGame();
    await press("q");
    await page.getByText("That node has left the game.").waitFor();
    await button("Stop").click();
    await expect.poll(rows).toEqual(["Top", "Mover"]);
  });

  it("shows the file and line of an error, as the preview does", async () => {
    const { page, play, button, row, set, problems, write } = await openEditor(
      await newPage(undefined, { expectsErrors: true }),
      {
        "components/faulty.ts": FAULTY,
        "lib/explode.ts": "export function explode(): void {\n\n  throw new Error(`Boom`);\n}",
        "main.scene.yaml": sceneOf("{ name: Faulty, type: Faulty }"),
      },
      "main.scene.yaml",
    );
    await play();
    await expect
      .poll(problems)
      .toEqual([
        expect.stringMatching(/"\/root\/Top\/Faulty" \(Faulty\) threw: No sword\s+components\/faulty.ts:13$/),
        expect.stringMatching(/not caught: Boom\s+lib\/explode.ts:3$/),
      ]);
    await button("components/faulty.ts:13").click();
    expect(await page.locator('.tm-source [aria-current="true"]').innerText()).toContain(
      'throw new Error("No sword");',
    );
    await button("Close").click();
    await button("Stop").click();

    await row("Faulty").click();
    await set("Level", 1);
    await expect
      .poll(problems)
      .toContainEqual(expect.stringMatching(/addChild needs a node[^]*components\/faulty.ts:8$/));

    write("components/broken.ts", "\nconst missing = (undefined as any).name;");
    await expect.poll(problems).toContainEqual(expect.stringMatching(/components\/broken.ts:2$/));
    await button("Play").click();
    expect(await page.frameLocator("iframe").getByRole("alert").innerText()).toMatch(
      /could not be started[^]*components\/broken.ts cannot be loaded/,
    );
  });
});
