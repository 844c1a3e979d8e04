import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { validate } from "#core/data.js";
import { yamlCodec } from "#core/formats/yaml-codec.js";
import { MemoryStore, prop, Resource } from "#core/index.js";
import { fileSchemas } from "../file-schemas.ts";
import { save } from "../saving.ts";
import { transact, travel } from "../transaction.ts";
import { Workspace } from "../workspace.ts";
import { bakeEditedRegistries, bakeRegistry } from "./baking.ts";
import { decodeCsv, readCsv, readRows } from "./csv.ts";
import { createEntries, removeEntries, renameEntry } from "./entry-commands.ts";
import { applyImport, exportCsv, planImport } from "./sheet-files.ts";
import { Sheet } from "./sheet.ts";

class Item extends Resource.exporting({
  title: prop.string(),
  unitPrice: prop.float(1, { min: -5000 }),
  size: prop.vec2(),
  tags: prop.array(prop.string()),
  isRare: prop.bool(),
  total: prop.float(0, { readOnly: true }),
}) {
  onUpdate() {
    this.writeProperty("total", this.unitPrice * 2);
  }
}

const PATH = "items.registry.yaml";
const item = (props = "{}", more = "") => `format: 1\n${more}type: Item\nprops: ${props}\n`;

async function open(files, classes = { Item }) {
  const store =
    files instanceof MemoryStore
      ? files
      : new MemoryStore({ [PATH]: "format: 1\ntype: Item\nfolder: items\nindex: [total]\n", ...files });
  const workspace = new Workspace(store, yamlCodec, classes);
  const document = workspace.documentOf(await workspace.prepare(PATH));
  const bake = await bakeRegistry(workspace, PATH);
  const sheet = new Sheet(workspace, () => document.file);
  return {
    store,
    sheet,
    bake,
    ids: () => [...sheet.document.entries.keys()],
    edit: (body) => transact(workspace, document, "Edit", (transaction) => body(transaction, document.file)),
    undo: () => travel(workspace, document, "undo"),
    async saveAll() {
      await bakeEditedRegistries(workspace);
      for (const each of workspace.documents) await save(workspace, each);
    },
  };
}

describe("baking a registry", () => {
  it("follows its folder, indexes derived values, and then has nothing more to do", async () => {
    const { store, sheet, saveAll } = await open({
      "items/a.res.yaml": item("{ unitPrice: 4 }"),
      "items/deep/b.res.yaml": item(),
      "items/c.res.yaml": "type: Theme",
    });
    expect([...sheet.document.entries.values()]).toMatchObject([
      { id: "a", uid: sheet.fileOf("a").data.uid, values: { total: 8 } },
    ]);
    await saveAll();
    expect((await open(store)).bake).toEqual({ changes: new Map(), stale: [], problems: [] });
  });

  it("keeps an id when its file is moved outside, and gives a copy a uid of its own", async () => {
    const { store, saveAll } = await open({ "items/b.res.yaml": item(), "items/m.res.yaml": item() });
    await saveAll();
    await store.write("items/a-copy.res.yaml", await store.read("items/b.res.yaml"));
    await store.write("elsewhere.res.yaml", await store.read("items/m.res.yaml"));
    await store.remove("items/m.res.yaml");
    const { sheet, ids, bake } = await open(store);
    expect([
      ids(),
      sheet.fileOf("m").path,
      new Set(ids().map((id) => sheet.fileOf(id).data.uid)).size,
    ]).toEqual([["b", "m", "a-copy"], "elsewhere.res.yaml", 3]);
    expect(bake.stale.map(({ message }) => message)).toEqual([
      expect.stringContaining("has moved"),
      expect.stringContaining("same uid as items/b.res.yaml"),
    ]);
  });

  it("keeps its entries when its class is renamed or gone, and a row whose file is gone until that is deleted", async () => {
    const { store, saveAll } = await open({ "items/a.res.yaml": item(), "items/b.res.yaml": item() });
    await saveAll();
    class Goods extends Item {
      static formerly = ["Item"];
    }
    for (const classes of [{ Goods }, {}]) {
      const { ids, bake } = await open(store, classes);
      expect([ids(), bake.changes.size]).toEqual([["a", "b"], 0]);
    }
    await store.remove("items/b.res.yaml");
    const { sheet, ids, edit } = await open(store);
    expect([sheet.problemOf("a"), sheet.problemOf("b")]).toEqual([
      undefined,
      expect.stringContaining("is missing"),
    ]);
    edit((transaction, file) => removeEntries(transaction, file, ["b"]));
    expect(ids()).toEqual(["a"]);
  });

  it("undoes adding, renaming and deleting rows, also after a save, and leaves no file behind", async () => {
    const { store, ids, edit, undo, saveAll } = await open({ "items/a.res.yaml": item() });
    edit((transaction, file) => createEntries(transaction, file, [{ id: "A", data: { type: "Item" } }]));
    edit((transaction, file) => renameEntry(transaction, file, "A", "12"));
    edit((transaction, file) => removeEntries(transaction, file, ["a"]));
    await saveAll();
    expect([(await open(store)).ids(), await store.list()]).toEqual([
      ["12"],
      expect.arrayContaining(["items/a.res.yaml", "items/a-2.res.yaml"]),
    ]);
    for (let i = 0; i < 3; i++) undo();
    await saveAll();
    expect([ids(), (await store.list()).toSorted()]).toEqual([["a"], [PATH, "items/a.res.yaml"]]);
  });
});

describe("CSV", () => {
  const CLEAN = "id,title,unitPrice,isRare\na,Épée,1234.5,true\n";
  const changesIn = (sheet, bytes) => planImport(sheet, decodeCsv(bytes, "a.csv").text, "a.csv");

  it.each([
    ["a byte order mark and CRLF", Buffer.from(`\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 with tabs", Buffer.from(`\uFEFF${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["a Windows code page", Buffer.from(CLEAN, "latin1")],
    ["semicolons and decimal commas", Buffer.from("sep=;\nid;title;unitPrice;isRare\na;Épée;1.234,5;TRUE")],
    [
      "a title, empty rows and other headings",
      Buffer.from('Items, spring\n\n ID ,TITLE,Unit Price,is_rare,\n,,,,\na,Épée,"1,234.50",True,\n\n'),
    ],
  ])("with %s reads like a clean file", async (_, bytes) => {
    const { sheet } = await open({});
    expect(changesIn(sheet, bytes)).toEqual({
      ...changesIn(sheet, Buffer.from(CLEAN)),
      problems: [],
      rows: [
        {
          id: "a",
          newType: "Item",
          cells: ["Épée", 1234.5, true].map((data) => expect.objectContaining({ data })),
        },
      ],
    });
  });

  it("names the row and the cause of what it leaves out", async () => {
    const { sheet } = await open({});
    expect(
      planImport(sheet, 'id,titel,unitPrice\na,,"1,500"\na,,1\n,,2\nb,,1,5\nc,,-9999\n', "a.csv").problems,
    ).toEqual(
      [
        /"titel".*Did you mean "title"/,
        /Row 2.*thousands/,
        /Row 3.*earlier row/,
        /Row 4.*no id/,
        /Row 5.*more cells/,
        /Row 6.*-5000/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(() => planImport(sheet, "name,price\n", "a.csv")).toThrow('a cell that says "id"');
  });

  it("skips Markdown fences and the prose around them, but not a fence inside a cell", async () => {
    const { sheet } = await open({});
    const plan = (text) => planImport(sheet, text, "a.csv");
    expect(plan('Here:\n```csv\nid,title\na,"```\n```"\n```\n\nEnjoy\n')).toMatchObject({
      rows: [{ id: "a", cells: [{ after: "```\n```" }] }],
      problems: [],
      notes: [/Row 2 .*fence/, /Row 5 .*fence/, /1 row after/].map((each) => expect.stringMatching(each)),
    });
    expect(plan("id,title\na,A\n~~~,\nb,B")).toMatchObject({
      rows: [{ id: "a" }, { id: "b" }],
      notes: [expect.stringContaining("Row 3")],
    });
  });

  it.each([
    ["Total,,7", false],
    ["**Grand total:**,,=SUM(C2:C3)", false],
    ["TOTAL,All items,7", false],
    ["total,Total eclipse,5", true],
  ])("says what it takes the row %s for, and lets the user decide otherwise", async (line, isEntry) => {
    const { sheet } = await open({});
    const plan = (decisions) =>
      planImport(sheet, `id,title,unitPrice\na,A,3\nb,B,4\n${line}`, "a.csv", decisions);
    expect(plan().totals).toMatchObject([{ row: 4, isEntry }]);
    expect([plan().rows.length, plan(new Map([[4, !isEntry]])).rows.length]).toEqual(
      isEntry ? [3, 2] : [2, 3],
    );
  });

  it("updates an entry that is called total already", async () => {
    const { sheet } = await open({ "items/total.res.yaml": item() });
    expect(planImport(sheet, "id,unitPrice\ntotal,7", "a.csv").rows).toMatchObject([{ id: "total" }]);
  });

  it("reads mixed line ends and a space after each comma, and leaves quoted cells alone", () => {
    const rows = [
      ["id", "title"],
      ["a", "x, y\r\nz"],
      ["b", '5" nail'],
      ["c", "Plain"],
    ];
    expect(readCsv('id, title\r\na, "x, y\r\nz"\nb, 5" nail\rc, Plain\r\n', "a.csv").rows).toEqual(rows);
    expect(readCsv("id,title\na, kept", "a.csv").rows[1]).toEqual(["a", " kept"]);
  });

  it("never exports a formula, and imports any values unchanged", async () => {
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(..."=+-@'\"\t\r\n ,;1a") }),
      fc.string({ unit: "grapheme" }),
    );
    const props = fc.record({
      title: text,
      unitPrice: fc.double({ min: -5000, max: 1e9, noNaN: true }).map((number) => number + 0),
      size: fc.tuple(fc.integer(), fc.integer()),
      tags: fc.array(text, { maxLength: 2 }),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(props, { minLength: 1, maxLength: 3 }), async (rows) => {
        const [from, to] = [await open({}), await open({})];
        from.edit((transaction, file) =>
          createEntries(
            transaction,
            file,
            rows.map((each, i) => ({ id: `=${i}`, data: { type: "Item", props: each } })),
          ),
        );
        const csv = exportCsv(from.sheet, from.ids()).slice(1);
        expect(
          csv.replaceAll(/"((?:[^"]|"")*)"/g, (_, cell) =>
            cell.replaceAll(/[\r\n]/g, " ").replaceAll(",", "_"),
          ),
        ).not.toMatch(/(?:^|,|\n)\s*(?:[=+@]|-[^\d])/);
        to.edit((transaction) => applyImport(transaction, to.sheet, planImport(to.sheet, csv, "a.csv")));
        expect(readRows(exportCsv(to.sheet, to.ids()).slice(1), ",", "")).toEqual(readRows(csv, ",", ""));
        expect(to.ids().map((id) => to.sheet.resourceOf(id).title)).toEqual(rows.map(({ title }) => title));
      }),
    );
  });
});

it("gives schemas that pass a good file and name what is wrong in a bad one", async () => {
  const { scene, resource } = fileSchemas((await open({})).sheet.workspace.catalog.classes);
  const root = (props) => ({
    root: {
      type: "Control",
      children: [
        { type: "Label", props },
        { scene: "a.scene.yaml", props: { exposed: 1 } },
      ],
    },
  });
  expect(validate(root({ text: "Hi", size: [1, 2], theme: { type: "Theme" } }), scene).errors).toEqual([]);
  expect(validate(root({ txet: "Hi", fontSize: 0 }), scene).errors.map(({ path }) => path)).toEqual([
    "/root/children/0/props/fontSize",
    "/root/children/0/props/txet",
  ]);
  expect(validate({ type: "Item", props: { isRare: 3 } }, resource).errors).toMatchObject([
    { path: "/props/isRare" },
  ]);
});

it("gives a kind of the user's the schema of its spelling, with its own keywords", async () => {
  const stops = prop.kind({
    name: "stops",
    spelling: [{ at: prop.float(0, { max: 1 }), color: prop.color() }],
    schema: { minItems: 1 },
  });
  class Sky extends Resource.exporting({ day: stops(), seasons: prop.array(stops()) }) {}
  const { resource } = fileSchemas((await open({}, { Item, Sky })).sheet.workspace.catalog.classes);
  const faultsIn = (props) => validate({ type: "Sky", props }, resource).errors.map(({ path }) => path);
  expect(faultsIn({ day: [{ at: 0.5 }], seasons: [[{ at: 1, color: "red" }]] })).toEqual([]);
  expect(faultsIn({ day: [] })).toEqual(["/props/day"]);
  expect(faultsIn({ day: [{ at: 2 }], seasons: [[{ colour: "red" }]] })).toEqual([
    "/props/day/0/at",
    "/props/seasons/0/0/colour",
  ]);
});

it("marks an entry whose file is gone, and takes the mark away when the file is back", async () => {
  const first = await open({ "items/axe.res.yaml": item() });
  await first.saveAll();
  const text = async (store, path) => new TextDecoder().decode(await store.read(path));
  const [baked, axe] = [await text(first.store, PATH), await text(first.store, "items/axe.res.yaml")];
  const gone = await open({ [PATH]: baked });
  await gone.saveAll();
  const marked = await text(gone.store, PATH);
  expect(marked).toContain("missing: true");
  const back = await open({ [PATH]: marked, "items/axe.res.yaml": axe });
  await back.saveAll();
  expect(await text(back.store, PATH)).toBe(baked);
});
