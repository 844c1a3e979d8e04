import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { art } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const COLUMNS = ["id", "title", "price", "rarity", "isSold", "tint", "size", "icon", "needs", "part", "code"];
const PRICES = { axe: 30, bow: 5, club: 80 };
const FILES = {
  "components/item.js": `import { prop, Resource } from "toolmode";
export class Gem extends Resource {}
export class Item extends Resource.exporting({
  title: prop.string(), price: prop.int(1, { min: 0 }), rarity: prop.enum(["common", "rare", "epic"]), isSold: prop.bool(),
  tint: prop.color(), size: prop.vec2(), icon: prop.texture(), needs: prop.registryId("items.registry.yaml"),
  part: prop.resource(Gem), code: prop.int(7, { readOnly: true }),
}) {}`,
  "items.registry.yaml": "format: 1\ntype: Item\nfolder: items\n",
  ...Object.fromEntries(
    Object.entries(PRICES).map(([id, price]) => [
      `items/${id}.res.yaml`,
      `format: 1\ntype: Item\nprops:\n  title: ${id.toUpperCase()}\n  price: ${price}\n`,
    ]),
  ),
  "gems/ruby.res.yaml": "format: 1\ntype: Gem\n",
  "art/sword.png": art("items/sword.png"),
};

async function openTable() {
  const page = await newPage({ width: 1440, height: 800 });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const editor = await openEditor(page, FILES, "items.registry.yaml");
  await page.locator('.tm-table[aria-busy="false"]').getByText("CLUB", { exact: true }).waitFor();
  const cells = (name) => page.locator(`.tm-list .tm-table-row > :nth-child(${COLUMNS.indexOf(name) + 1})`);
  return {
    ...editor,
    cell: (name, row) => cells(name).nth(row),
    shows: (name, texts) => expect.poll(() => cells(name).allInnerTexts()).toEqual(texts),
    says: (text) => page.getByText(text).waitFor(),
    /** Types with no pause between keys. A name in braces is a key, as in "55{ArrowDown}". */
    async type(text) {
      for (const [part, key] of text.matchAll(/\{(.+?)\}|[^{]+/g))
        await (key ? editor.press(key) : page.keyboard.type(part));
    },
    async paste(text) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await editor.press("Mod+V");
    },
  };
}

it("takes typing in every kind of cell as a spreadsheet does", async () => {
  const { page, cell, shows, says, type, paste, save, read, run } = await openTable();

  // Each key that leaves a cell commits it, as one undo step.
  await cell("price", 0).click();
  await type(
    "55{ArrowDown}66{Enter}1,200{Shift+Enter}2*8{ArrowLeft}Épée 弓{Tab}{Tab}RARE{Shift+Tab}{ArrowUp}",
  );
  await shows("price", ["55", "16", "1200"]);
  await shows("title", ["AXE", "Épée 弓", "CLUB"]);
  await shows("rarity", ["common", "rare", "common"]);
  await type("{Mod+Z}{Mod+Z}{Mod+Z}");
  await shows("price", ["55", "66", "1200"]);

  // In place, Left and Right move the caret. Escape cancels, and a click elsewhere commits.
  await type("{F2}{ArrowLeft}0{ArrowRight}1{Enter}999{Escape}");
  await cell("title", 2).dblclick();
  await type("{ArrowLeft}-{Alt+Enter}");
  await cell("title", 0).click();
  await shows("price", ["5051", "66", "1200"]);
  await shows("title", ["AXE", "BOW", "CLU-\nB"]);

  for (const [name, text, message] of [
    ["rarity", "legendary", 'In "axe", Rarity cannot be "legendary": expected one of common, rare, epic.'],
    ["price", "12 coins", 'In "axe", Price cannot be "12 coins": expected a whole number.'],
    ["price", "-4", "the nearest that it takes is 0."],
    ["isSold", "maybe", "expected true or false"],
    ["tint", "#12", "expected a CSS colour"],
    ["size", "3", "expected 2 numbers"],
    ["icon", "swrod.png", 'there is no such file. Did you mean "sword.png"?'],
    ["needs", "clob", 'has no such id. Did you mean "club"?'],
    ["part", "items/bow.res.yaml", "that file is not a Gem"],
    ["id", "bow", '"axe" was not renamed. An entry has the id "bow" already.'],
    ["code", "1", 'In "axe", Code is read-only.'],
  ]) {
    await cell(name, 0).click();
    const before = await cell(name, 0).innerText();
    await type(`${text}{Enter}`);
    await says(message);
    await type("{Escape}");
    expect(await cell(name, 0).innerText()).toBe(before);
  }
  await cell("rarity", 0).click();
  await type("e{ArrowDown}{ArrowDown}");
  await cell("title", 2).click();
  await says('Nothing was changed. In "axe", Rarity cannot be "e"');

  await cell("id", 0).click();
  await type(
    "adze{Tab}{Tab}{Tab}epic{Tab}yes{Tab}teal{Tab}3, 4{Tab}sword.png{Tab}bow{Tab}ruby.res.yaml{Enter}",
  );
  await shows("id", ["adze", "bow", "club"]);
  await shows("icon", ["sword.png", "", ""]);
  await shows("part", ["ruby.res.yaml", "", ""]);

  // A list is worked with the arrows or the pointer, and Space turns true and false over.
  await cell("rarity", 1).click();
  await type("{F2}{ArrowDown}{Tab} ");
  await cell("rarity", 2).dblclick();
  await page.getByRole("listbox", { name: "Choices" }).getByText("epic").click();
  await shows("rarity", ["epic", "rare", "epic"]);

  await cell("price", 1).click();
  await paste("2,500\tcommon\n3\tmythic");
  await says('Nothing was changed. In "club", Rarity cannot be "mythic"');
  await paste("2,500\n3");
  await shows("price", ["5051", "2500", "3"]);
  await type("{Delete}");
  await shows("price", ["5051", "1", "1"]);
  await type("{Mod+Z}{ArrowDown}{Mod+X}{ArrowUp}{Mod+V}");
  await shows("price", ["5051", "3", "1"]);

  // Saving takes in the cell that is still open.
  await type("44");
  await save();
  await expect.poll(() => read("items/bow.res.yaml")).toMatch(/price: 44\n.*rarity: rare\n.*isSold: true/);
  expect(read("items/axe.res.yaml")).toContain(
    'price: 5051\n  rarity: epic\n  isSold: true\n  tint: "#008080"\n  size: [3, 4]\n  icon: art/sword.png\n  needs: bow\n  part: gems/ruby.res.yaml',
  );
  expect(run("check").stderr).toBe("");
});

it("imports pasted CSV, filters by expression, and names what spoils pasted YAML", async () => {
  const { page, cell, shows, says, type, button, field, write, problems } = await openTable();

  const chooser = page.waitForEvent("filechooser");
  await button("Import CSV").click();
  const csv =
    '```csv\nid,title,price,rarity\naxe,Axe,"1,200",rare\ndart,Dart,60,epic\nTotal,,"1,260",\n```\n';
  await (await chooser).setFiles({ name: "chat.csv", mimeType: "text/csv", buffer: Buffer.from(csv) });
  await says("1 new, 1 changed");
  await says("Row 6 is a Markdown fence");
  await says('Row 5 ("Total") is taken as a row of totals');
  await page.getByRole("cell", { name: "30 → 1200" }).waitFor();
  await field("Import row 5 as an entry").check();
  await says("2 new, 1 changed");
  await field("Import row 5 as an entry").uncheck();
  await button("Import").click();
  await shows("price", ["1200", "5", "80", "60"]);

  await field("Filter rows").click();
  await type("price > 50 and rarity >");
  await says('Add a value after "Rarity >": one of common, rare, epic.');
  await type("= rare");
  await shows("id", ["axe", "dart"]);
  // A row stays while it is edited, although it no longer passes.
  await cell("price", 0).click();
  await type("1{ArrowDown}2{Enter}");
  await shows("price", ["1", "2"]);
  await field("Filter rows").fill("prise < 5");
  await says('There is no column "prise". Did you mean "price"?');
  await field("Filter rows").fill("clu");
  await shows("id", ["club"]);

  write("fenced.scene.yaml", "```yaml\nformat: 1\nroot: { name: A, type: Node }\n```\n");
  write("gems/ruby.res.yaml", "format: 1\ntype: Item\nprops:\n  title:\u00a0Ruby\n");
  await page.getByRole("listbox", { name: "Project files" }).getByText("fenced.scene.yaml").dblclick();
  await page.getByText("is a Markdown code fence").first().waitFor();
  await page.goto(new URL("?open=gems/ruby.res.yaml", page.url()).href);
  await expect
    .poll(async () => (await problems()).join())
    .toMatch(/no-break space \(U\+00A0\) after the colon/);
});
