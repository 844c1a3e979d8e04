import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { centerOf, drag, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const COMPONENTS = `import { Control, Label, Node, Resource, Signal, prop } from "toolmode";
export class Skill extends Resource.exporting({ power: prop.int(1), next: prop.resource("Skill") }) {}
export class Other extends Resource {}
export class Gauge extends Control.exporting({ value: prop.int(80), max: prop.int(100), showsMax: prop.bool(true), empty: prop.action() }) {
  coerceProperty(name, value) { return name === "value" ? Math.min(value, this.max) : value; }
  validateProperty(info) { if (info.name === "max") info.hidden = !this.showsMax; }
  empty(edit) { edit.set(this, "value", 0); edit.addChild(this, new Label({ name: "Note", text: "empty" })); }
}
export class Kinds extends Node.exporting({
  ratio: prop.float(0.5, { description: "How much of it." }), title: prop.string(), elements: prop.flags(["fire", "ice"]), tint: prop.color("red"),
  area: prop.rect(), icon: prop.texture(), skill: prop.resource(Skill), level: prop.scene(), target: prop.node(Label),
  numbers: prop.array(prop.int(7)), prices: prop.map(prop.string(), prop.int()),
}) { picked = new Signal(this); onPicked() {} }`;

async function open(...children) {
  const files = {
    "components/all.js": COMPONENTS,
    "coin.png": art("items/coin.png"),
    "fire.res.yaml": "format: 1\ntype: Skill\nprops: { power: 5, next: fire.res.yaml }\n",
    "other.res.yaml": "format: 1\ntype: Other\n",
    "b.scene.yaml": sceneOf("{ name: N, type: Node }"),
    "a.scene.yaml": sceneOf(...children),
  };
  const editor = await openEditor(await newPage({ width: 1280, height: 1000 }), files, "a.scene.yaml");
  const saved = async () => (await editor.save(), editor.read("a.scene.yaml"));
  const rowButton = (name, label, index = 0) =>
    editor.property(name).nth(index).getByRole("button", { name: label, exact: true });
  return { ...editor, saved, rowButton };
}

describe("the inspector", () => {
  it("clamps a value when its maximum is lowered, and one undo brings both back", async () => {
    const { page, row, field, press } = await open("{ name: G, type: Gauge, props: { value: 90 } }");
    await row("G").click();
    await field("Max").click();
    await page.keyboard.type("50");
    expect(await field("Value").inputValue()).toBe("50");
    await press("Enter", "Mod+Z");
    expect([await field("Value").inputValue(), await field("Max").inputValue()]).toEqual(["90", "100"]);
    await field("Shows Max").uncheck();
    expect(await field("Max").count()).toBe(0);
  });

  it("scrubs three nodes in one undo step, cancels on Escape, and keeps each y when x is set", async () => {
    const boxes = [10, 20, 30].map(
      (n, i) => `{ name: B${i}, type: Gauge, props: { position: [${n}, ${n}], value: ${n} } }`,
    );
    const { page, row, field, press, set, saved } = await open(...boxes);
    await row("B0").click();
    await row("B2").click({ modifiers: ["Shift"] });
    expect(await field("Value").getAttribute("placeholder")).toBe("Mixed");
    const from = await centerOf(field("Value"));
    await drag(page, from, shifted(from, 20));
    expect((await saved()).match(/value: \d+/g)).toEqual(["value: 15", "value: 25", "value: 35"]);
    await drag(page, from, shifted(from, 60), { release: false });
    await press("Escape");
    await page.mouse.up();
    await press("Mod+Z");
    expect(await saved()).toBe(sceneOf(...boxes));
    await set("Position X", 5);
    expect((await saved()).match(/position: \[.*?\]/g)).toEqual([
      "position: [5, 10]",
      "position: [5, 20]",
      "position: [5, 30]",
    ]);
  });

  it("edits every kind of value", async () => {
    const { page, row, field, set, pick, saved, rowButton, menu, press } = await open(
      "name: K\n      type: Kinds",
      "{ name: L, id: l1, type: Label }",
    );
    await row("K").click();
    await set("Ratio", "1,5");
    await page.getByText("decimal comma").waitFor();
    await press("ArrowUp", "Enter");
    await page.getByText("How much of it.").waitFor();
    await set("Title", "007");
    await field("ice").check();
    await page.getByTitle("Pick a colour").click();
    await page.getByRole("slider", { name: "Alpha" }).press("ArrowLeft");
    await press("Enter");
    await set("Area Height", 4);
    for (const [label, text] of [
      ["Icon", "coin"],
      ["Level", "b.scene"],
      ["Target", "L"],
    ]) {
      await field(label).click();
      await pick(text);
    }
    for (let i = 0; i < 3; i++) await rowButton("numbers", "Add item").click();
    await set("Item 2", 9);
    await page.getByText("Item 2").click({ button: "right" });
    await menu("Move up");
    await page.getByText("Item 0").click({ button: "right" });
    await menu("Remove");
    for (let i = 0; i < 2; i++) await rowButton("prices", "Add entry").click();
    await set("Key 1", "key");
    await page.getByText("Another entry has that key").waitFor();
    await set("Key 0", "10");
    await set("Value 0", 3);
    expect((await saved()).replaceAll(/\s+/g, " ")).toContain(
      'props: ratio: 0.6 title: "007" elements: [ice] tint: "#ff0000fc" area: [0, 0, 0, 4] icon: coin.png level: b.scene.yaml target: l1 numbers: [9, 7] prices: "10": 3 key2: 0 -',
    );
    await rowButton("title", "Revert").click();
    await field("Search properties").fill("tit");
    expect([await saved(), await page.locator("[data-property]").count()]).toEqual([
      expect.not.stringContaining("title"),
      1,
    ]);
  });

  it("offers only resources of the right class, edits them in place, makes them unique and saves them", async () => {
    const { page, row, field, set, pick, saved, rowButton, menu, read, press } =
      await open("{ name: K, type: Kinds }");
    await row("K").click();
    await field("Skill").click();
    expect(await page.getByRole("dialog").locator(".tm-row-name").allInnerTexts()).toEqual([
      "fire.res.yaml",
      "New Skill",
      "None",
    ]);
    await pick("fire");
    await rowButton("skill", "Expand").click();
    await rowButton("next", "Expand").click();
    expect(await field("Power").count()).toBe(2);
    await rowButton("next", "Collapse").click();
    await set("Power", 6);
    await rowButton("skill", "More").click();
    await menu("Make unique");
    await set("Power", 7);
    expect([await saved(), read("fire.res.yaml")]).toEqual([
      expect.stringContaining("skill: { type: Skill, props: { power: 7, next: fire.res.yaml } }"),
      expect.stringContaining("power: 6"),
    ]);
    await rowButton("skill", "More").click();
    await menu("Save as…");
    await press("Enter");
    await expect.poll(() => field("Skill").innerText()).toBe("skill.res.yaml");
    expect([await saved(), read("skill.res.yaml")]).toEqual([
      expect.stringContaining("skill: skill.res.yaml"),
      expect.stringContaining("power: 7"),
    ]);
  });

  it("runs an action as one undo step", async () => {
    const { row, button, rows, field, press } = await open("{ name: G, type: Gauge }");
    await row("G").click();
    await button("Empty").click();
    expect([await rows(), await field("Value").inputValue()]).toEqual([["Top", "G", "Note"], "0"]);
    await press("Mod+Z");
    expect([await rows(), await field("Value").inputValue()]).toEqual([["Top", "G"], "80"]);
  });

  it("exposes a property, declares a slot and connects a signal", async () => {
    const { page, row, button, menu, press, field, saved, set, file, pick, read } = await open(
      "{ name: K, id: k1, type: Kinds }",
    );
    await row("K").click();
    await page.getByText("Title", { exact: true }).click({ button: "right" });
    await menu("Expose on the scene…");
    await press("Enter");
    await button("Declare a slot…").click();
    await press("Enter");
    await button("Connect a signal…").click();
    await field("To node").selectOption({ label: "K" });
    await field("Extra arguments").fill("3, sword");
    await button("Connect").click();
    expect((await saved()).replaceAll(/\s+/g, " ")).toMatch(
      /expose: title: node: k1 prop: title slots: default: k1 root: .* connections: - from: k1 signal: picked to: k1 method: onPicked args: \[3, sword\]/,
    );

    await file("b.scene.yaml").dblclick();
    await row("N").click();
    await press("Shift+A");
    await pick("a.scene");
    await set("Title", "Mine");
    await saved();
    expect(read("b.scene.yaml")).toMatch(/scene: a.scene.yaml, props: \{ title: Mine \}/);
  });
});
