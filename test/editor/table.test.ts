import { readFileSync, rmSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const item = (title, width) =>
  `format: 1\ntype: Item\nprops:\n  title: ${title}\n  width: ${width} # pixels\n`;
const FILES = {
  "components/item.js": `import { ColorRect, prop, Registry, Resource } from "toolmode";
export class Item extends Resource.exporting({ title: prop.string(), width: prop.int(10, { min: 1 }), isRare: prop.bool(), tier: prop.enum(["low", "high"]) }) {}
export class Bar extends ColorRect.exporting({ item: prop.resource(Item), all: prop.resource(Registry), prize: prop.registryId("items.registry.yaml") }) {
  onUpdate() { this.size = { x: this.item.width, y: 10 * this.all.query({ width: (width) => width >= 20 }).length }; }
}`,
  "items.registry.yaml":
    "format: 1\ntype: Item\nfolder: items\nindex: [width]\nentries:\n" +
    Object.entries({ axe: 30, bow: 5, club: 20 })
      .map(([id, width]) => `  ${id}: { path: items/${id}.res.yaml, values: { width: ${width} } }\n`)
      .join(""),
  "items/axe.res.yaml": item("Axe", 30),
  "items/bow.res.yaml": item("Bow", 5),
  "items/club.res.yaml": item("Club", 20),
  "a.scene.yaml": sceneOf(
    '{ name: B, type: Bar, props: { color: "#ff0000", item: items/axe.res.yaml, all: items.registry.yaml } }',
  ),
};

async function openTable() {
  const editor = await openEditor(await newPage(), FILES, "a.scene.yaml");
  const { page, file } = editor;
  await file("items.registry.yaml").dblclick();
  await page.getByRole("gridcell", { name: "Club" }).waitFor();
  const column = (index) => page.locator(`.tm-list .tm-table-row > :nth-child(${index + 1})`).allInnerTexts();
  return { ...editor, column, cell: (name) => page.getByRole("grid").getByText(name, { exact: true }) };
}

describe("the table of a registry", () => {
  it("edits a cell, shows that in an open scene, undoes and saves", async () => {
    const { page, cell, column, press, sizeOf, save, read, run, row, field, pick } = await openTable();
    await expect.poll(() => sizeOf("#ff0000")).toEqual([30, 20]);
    await cell("30").click();
    await press("8", "0", "Enter", "2", "5", "Enter");
    await expect.poll(() => sizeOf("#ff0000")).toEqual([80, 30]);
    await press("9", "Escape");
    await expect.poll(() => column(2)).toEqual(["80", "25", "20"]);
    await press("Mod+Z");
    await expect.poll(() => sizeOf("#ff0000")).toEqual([80, 20]);
    await save();
    expect([
      read("items/axe.res.yaml"),
      read("items.registry.yaml"),
      run("check").stderr,
      await page.getByRole("tab").count(),
    ]).toEqual([expect.stringContaining("width: 80 # pixels"), expect.stringContaining("width: 80"), "", 2]);

    await page.getByRole("tab", { name: "a.scene.yaml" }).click();
    await row("B").click();
    await field("Prize").click();
    await pick("clu");
    await save();
    expect(read("a.scene.yaml")).toContain("prize: club");
  });

  it("sorts, filters, fills, copies and pastes, and adds, renames and deletes rows", async () => {
    const { page, cell, column, press, button, set, field, save, read, run } = await openTable();
    await page.getByRole("columnheader", { name: "Width" }).click();
    await expect.poll(() => column(0)).toEqual(["bow", "club", "axe"]);
    await cell("Bow").click();
    await press("Shift+ArrowRight", "Mod+C", "ArrowDown", "Mod+V");
    await expect.poll(() => column(1)).toEqual(["Bow", "Bow", "Axe"]);
    await press("Mod+Z", "Mod+Home", "ArrowRight", "ArrowRight", "Mod+Shift+ArrowDown", "Mod+D");
    await expect.poll(() => column(2)).toEqual(["5", "5", "5"]);
    await press("ArrowLeft", "Mod+C", "ArrowRight", "Mod+V");
    await page.getByText('Nothing was changed. In "bow", Width cannot be "Bow"').waitFor();

    await press("Mod+Shift+D", "F2");
    await set("Id", "longbow");
    await button("Add row").click();
    await set("Id", "dart");
    await field("Filter rows").fill("BOW");
    await expect.poll(() => column(0)).toEqual(["bow", "longbow"]);
    await cell("bow").click();
    await press("Delete");
    await save();
    expect([
      [...read("items.registry.yaml").matchAll(/^ {2}(\w+):/gm)].map(([, id]) => id),
      read("items/bow-2.res.yaml"),
      run("check").stderr,
    ]).toEqual([["axe", "club", "longbow", "dart"], expect.stringContaining("title: Bow"), ""]);
  });

  it("starts a registry, takes a dropped file, follows a folder, and marks a row whose file is gone", async () => {
    const { page, file, menu, pick, set, button, field, press, save, path, problems } = await openEditor(
      await newPage(),
      { ...FILES, "dart.res.yaml": item("Dart", 2), "items/rare/orb.res.yaml": item("Orb", 1) },
      "a.scene.yaml",
    );
    const ids = () => page.getByRole("rowheader").allInnerTexts();
    await menu("File", "New registry…");
    await pick("Item");
    await set("Path", "loot");
    await file("dart.res.yaml").dragTo(page.getByRole("grid"));
    await expect.poll(ids).toEqual(["dart"]);
    await button("Sync with a folder").click();
    await field("Include folders inside it").check();
    await set("Folder", "items");
    await expect.poll(ids).toEqual(["dart", "axe", "bow", "club", "orb"]);
    await save();

    rmSync(path("items/rare/orb.res.yaml"));
    await button("Take theirs").click();
    await expect
      .poll(problems)
      .toEqual([expect.stringContaining('"orb": The file "items/rare/orb.res.yaml" is missing')]);
    await page.locator('[role="rowheader"][aria-invalid]').click();
    await press("Delete");
    await expect.poll(ids).toEqual(["dart", "axe", "bow", "club"]);
  });

  it("imports a CSV file after a preview, and exports one", async () => {
    const { page, button, column, press } = await openTable();
    const chooser = page.waitForEvent("filechooser");
    await button("Import CSV").click();
    await (
      await chooser
    ).setFiles({
      name: "new.csv",
      mimeType: "text/csv",
      buffer: Buffer.from("Weapons\r\nID;Title;Width\r\naxe;=Épée;30\r\nmace;<b>Mace</b>;wide\r\n", "latin1"),
    });
    await page.getByText("1 new, 1 changed, 0 as they are.").waitFor();
    await page.getByText('Row 4: Width cannot be "wide"').waitFor();
    await button("Import").click();
    await expect.poll(() => column(1)).toEqual(["=Épée", "Bow", "Club", "<b>Mace</b>"]);
    const download = page.waitForEvent("download");
    await button("Export CSV").click();
    expect(readFileSync(await (await download).path(), "utf8")).toContain(
      "id,title,width,isRare,tier\r\naxe,'=Épée,30,false,low\r\n",
    );
    await press("Mod+Z");
    await expect.poll(() => column(1)).toEqual(["Axe", "Bow", "Club"]);
  });
});
