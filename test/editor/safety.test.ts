import { chmodSync, renameSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { editorIn, openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";
import { serve } from "../support/servers.ts";

const newPage = useBrowser();

const box = (width, name = "Box") =>
  `# kept\n${sceneOf(`{ name: ${name}, type: ColorRect, props: { size: [${width}, 30], color: "#ff0000" } } # beside`)}`;
const banner = (page) => page.locator(".tm-banner");

async function openEdited() {
  const editor = await openEditor(
    await newPage(),
    { "a.scene.yaml": box(30), "b.scene.yaml": box(10, "Other") },
    "a.scene.yaml",
  );
  await editor.row("Box").click();
  await editor.set("Size X", 77);
  return editor;
}

describe("nothing is lost", () => {
  it("when the page is reloaded with unsaved edits", async () => {
    const { page, started, find, save, read, press, sizeOf } = await openEdited();
    for (let reloads = 0; reloads < 2; reloads++) {
      await page.reload();
      await started();
    }
    expect([(await find("#ff0000")).width, read("a.scene.yaml")]).toEqual([77, box(30)]);
    await press("Mod+Z");
    expect(await sizeOf("#ff0000")).toEqual([30, 30]);
    await press("Mod+Shift+Z");
    await save();
    expect(read("a.scene.yaml")).toBe(box(77));
  });

  it("when a hook loops for ever", async () => {
    const spinner = `import { ColorRect, prop } from "toolmode";
      export class Spinner extends ColorRect.exporting({ spin: prop.bool() }) { onUpdate() { while (this.spin); } }`;
    const { page, row, set, field, server, read } = await openEditor(
      await newPage(),
      { "components/spinner.js": spinner, "a.scene.yaml": sceneOf("{ name: S, type: Spinner }") },
      "a.scene.yaml",
    );
    await row("S").click();
    await set("Size X", 77);
    await expect(field("Spin").click({ timeout: 3000 })).rejects.toThrow(/Timeout/);
    const again = editorIn(await page.context().newPage());
    await page.close();
    await again.page.goto(`${server.url}?open=a.scene.yaml`);
    await again.button("Open without component code").click();
    await again.started();
    await again.save();
    expect(read("a.scene.yaml")).toMatch(/size: \[77, 0\], spin: true/);

    await again.row("S").click();
    await again.button("Remove value").click();
    await again.button("Turn it on").click();
    expect(await again.field("Spin").isChecked()).toBe(false);
  });

  it("when a file changes on disk: a clean tab follows, even in the background, and a dirty one asks", async () => {
    const { page, file, write, read, press, button, row, find, selected } = await openEdited();
    await file("b.scene.yaml").dblclick();
    await row("Other").click();
    await page.getByRole("tab", { name: "a.scene.yaml" }).click();
    write("b.scene.yaml", box(55, "Other"));
    write("a.scene.yaml", box(99));
    await banner(page).filter({ hasText: "Conflict: a.scene.yaml" }).waitFor();
    await press("Mod+S");
    await page.getByText("so it was not overwritten").waitFor();
    expect([read("a.scene.yaml"), (await find("#ff0000")).width]).toEqual([box(99), expect.closeTo(77, -1)]);

    await page.getByRole("tab", { name: "b.scene.yaml" }).click();
    expect([await page.getByLabel("Size X", { exact: true }).inputValue(), await selected()]).toEqual([
      "55",
      ["Other"],
    ]);
    await button("Keep mine").click();
    await expect.poll(() => read("a.scene.yaml")).toBe(box(77));
  });

  it("when a second browser tab saves the same file", async () => {
    const first = await openEdited();
    const second = editorIn(await first.page.context().newPage());
    await second.page.goto(first.page.url());
    await second.started();
    await second.row("Box").click();
    expect(await second.field("Size X").inputValue()).toBe("30");
    await second.set("Size X", 44);
    await second.save();
    await first.page.bringToFront();
    await first.press("Mod+S");
    await banner(first.page).waitFor();
    expect(first.read("a.scene.yaml")).toBe(box(44));
    await first.button("Take theirs").click();
    await expect.poll(() => first.field("Size X").inputValue()).toBe("44");
  });

  it("when the file is read-only, or the server is gone and comes back", async () => {
    const { page, path, press, server, folder, read, started, save, button, field, row } = await openEdited();
    chmodSync(path("a.scene.yaml"), 0o444);
    await press("Mod+S");
    await banner(page).filter({ hasText: "read-only" }).waitFor();
    chmodSync(path("a.scene.yaml"), 0o644);
    await server.stop();
    await button("Try again").click();
    await banner(page).filter({ hasText: "cannot be reached" }).waitFor();

    await Promise.all([page.waitForEvent("load"), serve(folder, server.url.port)]);
    await started();
    await row("Box").click();
    expect(await field("Size X").inputValue()).toBe("77");
    await save();
    expect(read("a.scene.yaml")).toBe(box(77));
  });

  it("when a texture is renamed outside the editor", async () => {
    const scene = sceneOf(
      "{ name: T, type: TextureRect, props: { texture: old.png, size: [64, 64], textureFilter: nearest } }",
    );
    const { page, path, started, find, button, pick, save, read, sizeOf, problems } = await openEditor(
      await newPage(),
      { "old.png": art("tiles/brick.png"), "a.scene.yaml": scene },
      "a.scene.yaml",
    );
    renameSync(path("old.png"), path("new.png"));
    await page.reload();
    await started();
    await find("#ff00ff");
    await expect.poll(problems).toEqual([expect.stringContaining('"old.png" is missing')]);
    await button("Relink…").click();
    await pick("new");
    await expect.poll(() => sizeOf("#ff00ff")).toEqual([0, 0]);
    await save();
    expect(read("a.scene.yaml")).toBe(scene.replace("old.png", "new.png"));
  });

  it("when a file cannot be read, and its text is only ever text", async () => {
    const name = "<img src=x onerror=window.isHit=true>";
    const { page, button, write, row, field } = await openEditor(
      await newPage(),
      { "a.scene.yaml": `format: 1\n<<<<<<< HEAD\nroot: ${name}\n=======\n>>>>>>> theirs\n` },
      "a.scene.yaml",
    );
    await button("Show line 2").click();
    expect(await page.getByRole("dialog").innerText()).toMatch(/conflict[^]*<img/);
    await page.keyboard.press("Escape");
    write(
      "a.scene.yaml",
      sceneOf(`{ name: "${name}", type: Label, props: { text: "${name}", "${name}": 1 } }`),
    );
    await row(name).click();
    expect([await field("Text").inputValue(), await page.evaluate(() => window.isHit)]).toEqual([
      name,
      undefined,
    ]);
  });
});
