import { expect, it } from "vitest";
import { centerOf, drag, findColor, shifted, useBrowser } from "../support/pages.ts";
import { openUi } from "../support/ui.ts";

const newPage = useBrowser();
const open = async (build) => openUi(await newPage(), build);
const cursorIn = (page) => expect.poll(() => page.locator("canvas").evaluate(({ style }) => style.cursor));

/** Returns a function that puts one real finger down, moves it or lifts it. */
async function fingerOn(page) {
  const session = await page.context().newCDPSession(page);
  return (type, point) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: point ? [point] : [] });
}

it("asks in a dialog that keeps the pointer, the focus and the screen reader to itself", async () => {
  const { page, role, click, press, eventually, pixels, warnings } = await open(
    ({ Button, ColorRect, Dialog, LineEdit }, add) => {
      const [ask, answers] = [add(new Button({ text: "Ask" })), []];
      add(new ColorRect({ color: "#ff0000", minSize: { x: 0, y: 10 } }));
      const dialog = add(new Dialog({ title: "Name", buttons: ["No", "Yes"] }));
      const field = dialog.addChild(new LineEdit({ placeholder: "Yours" }));
      ask.pressed.connect(async () => answers.push(`${await dialog.popup()} ${field.text}`));
      return { ask, answers };
    },
  );
  const focused = () =>
    expect.poll(() =>
      page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent),
    );
  const behind = await centerOf(role("button", "Ask"));
  await click("button", "Ask");
  await expect.poll(() => role("dialog", "Name").getAttribute("aria-modal")).toBe("true");
  await pixels("#ff0000").toBe(0);
  await focused().toBe("Yours");
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const buttons = nodes.filter((node) => !node.ignored && node.role.value === "button");
  expect(buttons.map(({ name }) => name.value)).toEqual(["No", "Yes"]);
  await page.mouse.click(behind.x, behind.y);
  await click("textbox", "Yours");
  await press("B", "o");
  for (const name of ["No", "Yes", "Yours"]) {
    await press("Tab");
    await focused().toBe(name);
  }
  await press("Escape");
  await eventually(() => [answers, ask.hasFocus]).toEqual([["undefined Bo"], true]);
  await press("Enter");
  await click("button", "Yes");
  await eventually(() => answers).toEqual(["undefined Bo", "Yes Bo"]);
  await pixels("#ff0000").toBe(2260);
  expect(warnings).toEqual([]);
});

it("drags by mouse, finger and keys, with a picture of all that the source shows", async () => {
  const { page, press, eventually, pixels, areaOf, warnings } = await open((toolmode, add) => {
    const { ColorRect, Control, makeDraggable, makeDropTarget, Node2D, Panel } = toolmode;
    class Spark extends Node2D {
      onDraw(graphics) {
        graphics.rect(0, 0, 10, 10).fill("#00ff00");
      }
    }
    const [gem, drops] = [add(new Control({ accessibleName: "Gem", minSize: { x: 0, y: 40 } })), []];
    gem.addChild(new ColorRect({ color: "#ff0000", size: { x: 20, y: 20 } }), { internal: true });
    gem.addChild(new Spark({ position: { x: 30, y: 0 } }));
    add(new Control({ minSize: { x: 0, y: 120 } }));
    const bag = add(new Panel({ accessibleName: "Bag", minSize: { x: 0, y: 40 } }));
    makeDraggable(gem, { data: () => "gem" });
    makeDropTarget(bag, { drop: (data) => drops.push(data) });
    return { gem, drops };
  });
  const [from, to] = [
    { x: 10, y: 10 },
    { x: 100, y: 190 },
  ];
  await drag(page, from, { x: 110, y: 90 }, { release: false });
  await areaOf("#cc0000").toMatchObject({ left: 100, top: 80, width: 20, height: 20 });
  await areaOf("#00cc00").toMatchObject({ left: 130, top: 80, width: 10, height: 10 });
  await press("Escape");
  await pixels("#cc0000").toBe(0);
  await page.mouse.up();
  await drag(page, from, to);
  await eventually(() => drops.length).toBe(1);

  const finger = await fingerOn(page);
  await finger("touchStart", from);
  for (const point of [shifted(from, 0, 40), to]) await finger("touchMove", point);
  await finger("touchEnd");
  await eventually(() => drops.length).toBe(2);

  await press("Space", "ArrowDown");
  await expect.poll(() => page.getByRole("alert").ariaSnapshot()).toContain("Bag");
  await press("Enter");
  await eventually(() => drops).toEqual(["gem", "gem", "gem"]);
  expect(warnings).toEqual([]);
});

it("resizes a split by mouse and keys, and shows each control's cursor", async () => {
  const { page, role, press, areaOf } = await open(({ Button, ColorRect, HSplitContainer }, add) => {
    add(new Button({ text: "Help", cursor: "help" }));
    const split = add(new HSplitContainer({ minSize: { x: 0, y: 60 }, accessibleName: "Width" }));
    for (const color of ["#ff0000", "#00ff00"])
      split.addChild(new ColorRect({ color, expandH: true, minSize: { x: 20, y: 0 } }));
  });
  const [help, dragger] = [
    await centerOf(role("button", "Help")),
    await centerOf(role("separator", "Width")),
  ];
  await page.mouse.move(help.x, help.y);
  await cursorIn(page).toBe("help");
  await drag(page, dragger, shifted(dragger, 40, 100), { release: false });
  await cursorIn(page).toBe("col-resize");
  await page.mouse.up();
  await areaOf("#ff0000").toMatchObject({ width: 147 });
  await cursorIn(page).not.toBe("col-resize");
  await press("ArrowLeft");
  await areaOf("#ff0000").toMatchObject({ width: 137 });
  await press("End");
  await areaOf("#00ff00").toMatchObject({ width: 20, right: 226 });
  expect(await role("separator", "Width").getAttribute("aria-valuenow")).toBe("86");
});

it("chooses among 100,000 rows by click, key, wheel and finger, with elements only for those in view", async () => {
  const { page, role, click, press, eventually, warnings } = await open(({ ItemList }, add) => {
    const items = Array.from({ length: 100_000 }, (_, i) => `Row ${i}`);
    const list = add(
      new ItemList({ items, selectMode: "multi", minSize: { x: 0, y: 200 }, accessibleName: "Rows" }),
    );
    const activated = [];
    list.itemActivated.connect((index) => activated.push(index));
    return { list, activated };
  });
  await click("option", "Row 1");
  await press("Shift+ArrowDown");
  await eventually(() => list.selectedIndices).toEqual([1, 2]);
  await press("End", "Enter");
  await eventually(() => activated).toEqual([99_999]);
  const last = role("option", "Row 99999");
  expect([await last.getAttribute("aria-posinset"), await last.getAttribute("aria-selected")]).toEqual([
    "100000",
    "true",
  ]);
  expect(await role("listbox", "Rows").getAttribute("aria-activedescendant")).toBe(
    await last.getAttribute("id"),
  );
  expect(await page.getByRole("option").count()).toBeLessThan(12);
  await page.mouse.wheel(0, -300);
  await eventually(() => list.maxScrollOffset.y - list.scrollOffset.y).toBe(300);

  await press("Home");
  const finger = await fingerOn(page);
  await finger("touchStart", { x: 50, y: 180 });
  for (const y of [160, 100, 40]) await finger("touchMove", { x: 50, y });
  await finger("touchEnd");
  await eventually(() => [list.scrollOffset.y >= 100, list.selectedIndices]).toEqual([true, [0]]);
  expect(warnings).toEqual([]);
});

it("fills a bar of pictures along a line and round a circle", async () => {
  const { page, areaOf, pixels, role } = await open(({ Texture2D, TextureProgressBar }, add) => {
    const square = (color) =>
      new Texture2D({
        url: `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="80" height="80"><rect width="80" height="80" fill="${color}"/></svg>`,
      });
    const [textureUnder, textureProgress] = [square("blue"), square("white")];
    const look = { textureUnder, textureProgress, tintProgress: "red", accessibleName: "Heat" };
    return { bar: add(new TextureProgressBar({ ...look, value: 25 })) };
  });
  const set = (values) => page.evaluate((given) => void Object.assign(bar, given), values);
  await areaOf("#ff0000").toMatchObject({ left: 0, top: 0, width: 20, height: 80 });
  await set({ fillMode: "bottomToTop" });
  await areaOf("#ff0000").toMatchObject({ left: 0, top: 60, width: 80, height: 20 });
  await set({ fillMode: "clockwise" });
  await areaOf("#ff0000").toMatchObject({ left: 40, top: 0, count: 1600 });
  await set({ fillMode: "counterClockwise", value: 75 });
  await areaOf("#0000ff").toMatchObject({ left: 40, top: 0, count: 1600 });
  await set({ value: 0 });
  await pixels("#ff0000").toBe(0);
  expect(await role("progressbar", "Heat").getAttribute("aria-valuenow")).toBe("0");
});

it("has a switch, a menu button, a line and a panel, and follows focus neighbours", async () => {
  const { page, role, click, press, eventually, pixels, areaOf } = await open((toolmode, add) => {
    const { Button, CheckButton, HSeparator, MenuButton, Panel } = toolmode;
    const music = add(new CheckButton({ text: "Music", accentColor: "#ff0000" }));
    add(new Button({ text: "Skipped" }));
    add(new HSeparator({ separatorColor: "#00ff00", separatorWidth: 2 }));
    const [orders, given] = [add(new MenuButton({ text: "Orders" })), []];
    add(new Panel({ background: "#0000ff", borderWidth: 0, cornerRadius: 0, minSize: { x: 0, y: 10 } }));
    orders.menu = {
      March: { callback: () => given.push("march") },
      Rest: { shortcut: "Alt+R", callback: () => given.push("rest") },
    };
    music.focusNeighborBottom = orders;
    return { orders, given };
  });
  await areaOf("#00ff00").toMatchObject({ width: 226, height: 2 });
  await pixels("#0000ff").toBe(2260);
  expect((await findColor(page, "#ff0000")).count).toBe(0);
  await click("switch", "Music");
  await pixels("#ff0000").toBeGreaterThan(100);
  expect(await role("switch", "Music").getAttribute("aria-checked")).toBe("true");
  await press("ArrowDown");
  await eventually(() => orders.hasFocus).toBe(true);
  await press("Enter");
  await expect.poll(() => role("button", "Orders").getAttribute("aria-expanded")).toBe("true");
  await click("menuitem", "March");
  await press("Alt+r");
  await eventually(() => given).toEqual(["march", "rest"]);
});

it("says what is wrong with an argument of the functions that need a browser", async () => {
  const { page } = await open(() => {});
  const messages = await page.evaluate(async () => {
    const calls = [
      () => mount(undefined, app),
      () => mount(new toolmode.SceneTree()),
      () => mount(new toolmode.SceneTree(), app, 5),
      () => pixiTexture("coin.png"),
      () => setFilters(null, []),
      () => setFilters(column, 5),
      () => new toolmode.BrowserStore("a").read(5),
      () => new toolmode.BrowserStore("a").write("a.txt", 5),
    ];
    return Promise.all(
      calls.map(async (call) =>
        Promise.try(call).then(
          () => "nothing",
          (error) => error.message,
        ),
      ),
    );
  });
  expect(
    messages.filter(
      (message) => !/^(mount|pixiTexture|setFilters|BrowserStore|A file needs)\b/.test(message),
    ),
  ).toEqual([]);
});
