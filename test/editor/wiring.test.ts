import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { centerOf, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const FILES = {
  "components/door.js": `import { ColorRect, prop } from "toolmode";
export class Door extends ColorRect.exporting({ lamp: prop.node() }) {
  open() { this.color = this.lamp.color; }
}`,
  "a.scene.yaml": `format: 1
expose:
  caption: { node: Door/Open, prop: text }
root:
  name: Top
  type: Control
  children:
    - name: Door
      type: Door
      props: { size: [100, 100], color: "#ff0000", lamp: ../Lamp }
      children:
        - { name: Open, type: Button, props: { text: Open, position: [0, 110] } }
    - { name: Lamp, type: ColorRect, props: { position: [400, 0], size: [20, 20], color: "#00ff00" } }
connections:
  - { from: Door/Open, signal: pressed, to: Door, method: open }
  - { from: Door/Open, signal: pressed, to: Lamp, set: visible, value: false }
`,
};

async function open(files) {
  const editor = await openEditor(await newPage(), files, "a.scene.yaml");
  const { page, row, menu, game } = editor;
  return {
    ...editor,
    toast: (text) => page.locator(".tm-toast").filter({ hasText: text }).waitFor(),
    onRow: async (name, command) => (await row(name).first().click({ button: "right" }), menu(command)),
    async clickInGame(role, name, index = 0) {
      const { x, y } = await centerOf(game.getByRole(role, { name }).nth(index));
      await page.mouse.click(x, y);
    },
    /** The values of some nodes in the game that is being played. */
    async liveValue(name, property) {
      await page
        .getByRole("tree", { name: "Running tree" })
        .getByRole("treeitem", { name, exact: true })
        .click();
      return page.locator(`[data-property="${property}"]`).innerText();
    },
  };
}

describe("wiring", () => {
  it("follows a duplicate, a cut and paste, a branch that is saved as a scene, and an instance that is made local", async () => {
    const {
      page,
      row,
      set,
      press,
      play,
      button,
      save,
      read,
      onRow,
      toast,
      problems,
      clickInGame,
      liveValue,
      run,
    } = await open(FILES);
    async function expectDoorsToWork() {
      await play();
      await clickInGame("button", "Open", 1);
      await expect.poll(() => liveValue("Door2", "color")).toContain("#00ff00");
      await expect.poll(() => liveValue("Door", "color")).toContain("#ff0000");
      await expect.poll(() => liveValue("Lamp", "visible")).toMatch(/false|no|off/i);
      await button("Stop").click();
      expect(await problems()).toEqual([]);
    }
    await row("Door").click();
    await press("Mod+D");
    await set("Position X", 200);
    await expectDoorsToWork();

    await onRow("Door2", "Save branch as scene…");
    await set("Path", "door.scene.yaml");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await save();
    expect([
      read("door.scene.yaml").match(/signal/g).length,
      read("a.scene.yaml").match(/signal/g).length,
    ]).toEqual([1, 3]);
    await expectDoorsToWork();
    await onRow("Door2", "Make local");
    await expect.poll(() => page.locator('[data-dirty="true"]').count()).toBeGreaterThan(0);
    await save();
    expect(read("a.scene.yaml")).not.toContain("door.scene.yaml");

    await row("Open").first().click();
    await press("Mod+X");
    await toast('The cut took the exposed property "caption"');
    await row("Top").click();
    await press("Mod+V");
    await page.getByText("Exposes Open.text as caption").waitFor();
    await page.getByText("pressed → Door.open()").waitFor();
    await page.getByText("pressed → hide Lamp").waitFor();
    await press("Mod+Z", "Mod+Z");
    await expectDoorsToWork();

    await row("Lamp").click();
    await press("Delete");
    await toast(
      /This also removed the connection Open.pressed → Lamp.visible, the value of Door.lamp and the value of Door2.lamp/,
    );
    await save();
    expect(run("check").status).toBe(0);
  });

  it("is made without code: show, hide, toggle, set and follow", async () => {
    const { page, row, button, play, save, read, game, clickInGame, liveValue } = await open({
      "a.scene.yaml": sceneOf(
        "{ name: Go, type: Button, props: { text: Go } }",
        "{ name: Music, type: CheckBox, props: { text: Music, position: [0, 50] } }",
        "{ name: Note, type: Label, props: { text: Waiting, position: [100, 50] } }",
        '{ name: Panel, type: ColorRect, props: { position: [200, 0], size: [40, 40], color: "#ff0000" } }',
      ),
    });
    async function connect(from, choices, value) {
      await row(from).click();
      await button("Connect a signal…").click();
      for (const [label, option] of Object.entries(choices))
        await page.getByRole("dialog").getByLabel(label, { exact: true }).selectOption({ label: option });
      if (value) await page.getByRole("dialog").getByLabel("Value", { exact: true }).fill(value);
      await button("Connect").click();
    }
    await connect("Go", { Signal: "pressed", "To node": "Panel", Action: "Show or hide it, in turn" });
    await connect(
      "Go",
      { Signal: "pressed", "To node": "Note", Action: "Set a property", Property: "text" },
      "Gone: 1",
    );
    await connect("Music", {
      Signal: "toggled",
      "To node": "Go",
      Action: "Set a property to the signal's value",
      Property: "disabled",
    });
    await save();
    expect(read("a.scene.yaml")).toMatch(/toggle: visible[^]*set: text\W+value: "Gone: 1"[^]*set: disabled/);
    await play();
    await clickInGame("button", "Go");
    await game.getByText("Gone: 1").waitFor();
    await expect.poll(() => liveValue("Panel", "visible")).toMatch(/false|no|off/i);
    await clickInGame("checkbox", "Music");
    await expect
      .poll(() => game.getByRole("button", { name: "Go" }).getAttribute("aria-disabled"))
      .toBe("true");
  });
});

it("wraps and unwraps where things are, and changes the type of several nodes", async () => {
  const original = sceneOf(
    '{ name: Low, type: ColorRect, props: { position: [60, 100], size: [80, 30], color: "#00ff00" } }',
    '{ name: High, type: ColorRect, props: { position: [60, 50], size: [80, 30], color: "#ff0000" } }',
  );
  const { page, row, rows, press, pick, find, button, save, read, onRow, problems } = await open({
    "a.scene.yaml": original,
  });
  const [red, green] = [await find("#ff0000"), await find("#00ff00")];
  const selectBoth = async () => (
    await row("Low").click(),
    row("High").click({ modifiers: ["ControlOrMeta"] })
  );
  await selectBoth();
  await press("Mod+G");
  await pick("Control");
  await expect.poll(rows).toEqual(["Top", "Control", "Low", "High"]);
  expect([await find("#ff0000"), await find("#00ff00")]).toEqual([red, green]);
  await press("Mod+Shift+G");
  await expect.poll(rows).toEqual(["Top", "Low", "High"]);
  expect([await find("#ff0000"), await find("#00ff00")]).toEqual([red, green]);

  await press("Mod+G", "Enter");
  await expect.poll(rows).toEqual(["Top", "VBoxContainer", "High", "Low"]);
  expect([await find("#ff0000"), await find("#00ff00")]).toEqual([red, green]);
  await press("Mod+Z", "Mod+Z", "Mod+Z");
  await expect.poll(() => page.locator('[data-dirty="true"]').count()).toBe(0);

  await selectBoth();
  await onRow("Low", "Change type…");
  await pick("Label");
  await expect
    .poll(() => page.getByRole("dialog").getByRole("listitem").allInnerTexts())
    .toEqual(['Low.color: "#00ff00"', 'High.color: "#ff0000"']);
  await button("Remove the values").click();
  await save();
  expect([read("a.scene.yaml"), await problems()]).toEqual([
    original.replaceAll("ColorRect", "Label").replaceAll(/, color: "#\w+"/g, ""),
    [],
  ]);
});
