import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { centerOf, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const COMPONENTS = `import { Label, prop, Resource } from "toolmode";
export class Item extends Resource.exporting({ title: prop.string(), price: prop.int() }) {}
export class Offer extends Label.exporting({ item: prop.resource(Item) }) {
  onUpdate() { this.text = this.item ? this.item.title + " for " + this.item.price : "Sold out"; }
}`;

it(
  "builds a shop and its settings screen from an empty project, with no code for their wiring",
  { timeout: 300_000 },
  async () => {
    const editor = await openEditor(await newPage({ width: 1500, height: 900 }), {
      "components/shop.js": COMPONENTS,
    });
    const { page, button, pick, press, row, set, menu, save, play, game, property, run } = editor;
    const dialog = page.getByRole("dialog");
    const onRow = async (name, command) => (await row(name).click({ button: "right" }), menu(command));
    async function rename(name) {
      await page.getByRole("treeitem", { selected: true }).dblclick();
      await page.keyboard.type(`${name}\n`);
    }
    async function add(parent, type, name, text) {
      await row(parent).click();
      await press("A");
      await pick(type);
      await rename(name);
      if (text) await set("Text", text);
    }
    async function connect(from, choices) {
      await row(from).click();
      await button("Connect a signal…").click();
      for (const [label, option] of Object.entries(choices))
        await dialog.getByLabel(label, { exact: true }).selectOption({ label: option });
      await button("Connect").click();
    }
    async function wrap(names, type, name) {
      for (const [i, each] of names.entries())
        await row(each).click({ modifiers: i > 0 ? ["ControlOrMeta"] : [] });
      await press("Mod+G");
      await pick(type);
      await rename(name);
    }

    await menu("File", "New registry…");
    await pick("Item");
    await set("Path", "items");
    for (const [id, title, price] of [
      ["sword", "Sword", "50"],
      ["bow", "Bow", "1,200"],
    ]) {
      await button("Add row").click();
      await set("Id", id);
      await page.keyboard.type(title);
      await press("Tab");
      await page.keyboard.type(`${price}\n`);
    }
    await save();
    expect(await page.getByRole("gridcell", { selected: true }).innerText()).toBe("Bow");

    await menu("File", "New scene…");
    await pick("interface");
    await set("Path", "main");
    await add("Main", "Offer", "Offer");
    await property("item").locator(".tm-reference").click();
    await pick("sword");
    await wrap(["Offer"], "HBox", "Card");
    await add("Card", "Button", "Buy", "Buy");
    await connect("Buy", { Signal: "pressed", "To node": "Card", Action: "Hide it" });
    await connect("Buy", {
      Signal: "pressed",
      "To node": "Card/Offer",
      Action: "Set a property",
      Property: "fontColor",
    });
    await row("Card").click();
    await press("Mod+D");
    await row("Offer").nth(1).click();
    await property("item").locator(".tm-reference").click();
    await pick("bow");
    await wrap(["Card", "Card2"], "VBox", "Shop");
    await set("Position X", 40);
    await add("Shop", "Button", "Options", "Options");

    await add("Main", "Slider", "Volume");
    await add("Main", "Label", "Amount", "0");
    await add("Main", "Button", "Close", "Close");
    await wrap(["Volume", "Amount", "Close"], "VBox", "Rows");
    await wrap(["Rows"], "PanelContainer", "Settings");
    await set("Position X", 320);
    await connect("Volume", {
      Signal: "valueChanged",
      "To node": "Settings/Rows/Amount",
      Action: "Set a property to the signal's value",
      Property: "text",
    });
    await connect("Close", { Signal: "pressed", "To node": "Settings", Action: "Hide it" });
    await connect("Options", { Signal: "pressed", "To node": "Settings", Action: "Show it" });
    await row("Settings").click();
    await press("H");
    await onRow("Settings", "Save branch as scene…");
    await set("Path", "settings");
    await dialog.waitFor({ state: "detached" });
    await save();
    expect(run("check")).toMatchObject({ status: 0, stderr: "" });

    await play();
    async function click(role, name) {
      const { x, y } = await centerOf(game.getByRole(role, { name }).first());
      await page.mouse.click(x, y);
    }
    const canSee = (text) => expect.poll(() => game.getByText(text, { exact: true }).isVisible());
    await click("button", "Buy");
    await canSee("Sword for 50").toBe(false);
    await canSee("Bow for 1200").toBe(true);
    await click("button", "Options");
    await click("slider");
    await press("End");
    await canSee("100").toBe(true);
    await click("button", "Close");
    await canSee("100").toBe(false);
  },
);
