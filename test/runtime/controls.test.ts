import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { art } from "../support/folders.ts";
import { centerOf, drag, shifted, useBrowser } from "../support/pages.ts";
import { openUi } from "../support/ui.ts";

const newPage = useBrowser();
const SMALL = { width: 500, height: 400 };

describe("controls in a page", () => {
  it("check, toggle and choose by click and key, and show their states", async () => {
    const { page, click, press, role, eventually, pixels, warnings } = await openUi(
      await newPage(SMALL),
      ({ Button, ButtonGroup, CheckBox }, add) => {
        const buttonGroup = new ButtonGroup();
        const boxes = [
          new CheckBox({ text: "Music" }),
          new Button({ text: "Off", disabled: true, toggleMode: true }),
          new Button({ text: "Mute", toggleMode: true }),
          new CheckBox({ text: "Easy", buttonGroup, checked: true }),
          new CheckBox({ text: "Hard", buttonGroup }),
        ].map(add);
        return { checks: () => boxes.map(({ checked }) => Number(checked)).join("") };
      },
    );
    await pixels("#2b2f45").toBeGreaterThan(1000);
    for (const [kind, name] of [
      ["checkbox", "Music"],
      ["button", "Off"],
      ["radio", "Hard"],
      ["radio", "Hard"],
    ])
      await click(kind, name);
    await eventually("checks()").toBe("10001");
    await press("ArrowUp", "Space", "Shift+Tab", "Enter", "Shift+Tab", "Space");
    await eventually("checks()").toBe("00110");
    await pixels("#c3ccff").toBeGreaterThan(100);
    expect([
      await role("radio", "Easy").isChecked(),
      await role("button", "Mute").getAttribute("aria-pressed"),
      await page.locator(":focus").getAttribute("aria-label"),
    ]).toEqual([true, "true", "Music"]);
    await pixels("#5262f0").toBeGreaterThan(1000);
    await click("button", "Mute");
    await pixels("#4b5486").toBeGreaterThan(1000);
    expect(warnings).toEqual([]);
  });

  it("set a number by a slider and a spin box, and show it in a bar", async () => {
    const { page, click, press, role, eventually, areaOf } = await openUi(
      await newPage(SMALL),
      ({ FlatStyleBox, ProgressBar, Slider, SpinBox }, add) => {
        const [slider, spin] = [
          new Slider({ accessibleName: "Volume" }),
          new SpinBox({ accessibleName: "Lives", max: 9 }),
        ].map(add);
        const bar = add(
          new ProgressBar({ fillStyle: new FlatStyleBox({ color: "#00ff00", cornerRadius: 0 }) }),
        );
        slider.valueChanged.connect((value) => (bar.value = value));
        return { slider, spin };
      },
    );
    const middle = await centerOf(role("slider", "Volume"));
    await drag(page, middle, shifted(middle, 50, 200));
    await eventually("slider.value").toBe(75);
    await press("Home", "PageUp", "PageUp", "PageUp", "PageUp", "PageUp", "ArrowRight", "ArrowLeft");
    await areaOf("#00ff00").toMatchObject({ width: 113 });
    expect(await page.getByRole("progressbar").getAttribute("aria-valuenow")).toBe("50");

    await click("spinbutton", "Lives");
    await press("ControlOrMeta+A", "4", "2", "Enter", "ArrowDown");
    await expect.poll(() => role("spinbutton", "Lives").inputValue()).toBe("8");
    await page.mouse.click(215, (await centerOf(role("spinbutton", "Lives"))).y + 6);
    await eventually("spin.value").toBe(7);
  });

  it("edit text with a selection, the clipboard and an input method", async () => {
    const { page, click, press, eventually } = await openUi(await newPage(SMALL), ({ LineEdit }, add) => {
      const [edit, sent] = [add(new LineEdit({ placeholder: "Name" })), []];
      edit.submitted.connect((text) => sent.push(text));
      return { sent };
    });
    await click("textbox", "Name");
    await page.keyboard.type("a <b>");
    await press("Shift+Home", "ControlOrMeta+C", "End", "ControlOrMeta+V");
    const session = await page.context().newCDPSession(page);
    await session.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
    await session.send("Input.insertText", { text: "日本" });
    await press("Enter");
    await eventually("sent").toEqual(["a <b>a <b>日本"]);
  });

  it("offer options, menus, a popup and a tooltip", async () => {
    const { page, click, press, role, eventually } = await openUi(
      await newPage(SMALL),
      ({ Button, MenuBar, OptionButton, PopupMenu }, add) => {
        const chosen = [];
        const callback = ({ label }, checked) => chosen.push(`${label} ${checked}`);
        add(new MenuBar()).menu = [
          {
            label: "Game",
            children: [
              { label: "Pause", checked: false, shortcut: "Alt+P", callback },
              { label: "Never", condition: () => false, callback },
              { label: "Load", children: [{ label: "Slot", callback }] },
            ],
          },
        ];
        const [option, button, popup] = [
          new OptionButton({ options: ["Sword", "Bow", "Staff"] }),
          new Button({ text: "More", tooltipText: "Other things" }),
          new PopupMenu(),
        ].map(add);
        popup.menu = [{ label: "Quit", callback }];
        button.pressed.connect(() => popup.popup({ x: 390, y: 290 }));
        return { chosen, option };
      },
    );
    await click("button", "Sword");
    await click("menuitemcheckbox", "Bow");
    await press("Enter", "ArrowDown", "Enter");
    await eventually("option.selected").toBe(2);

    await click("menuitem", "Game");
    await click("menuitem", "Never");
    await click("menuitemcheckbox", "Pause");
    await press("Alt+P");
    await click("menuitem", "Game");
    await press("End", "ArrowRight", "Enter");

    const more = await centerOf(role("button", "More"));
    await page.mouse.move(more.x, more.y);
    await role("tooltip", "Other things").waitFor();
    await click("button", "More");
    const quit = await role("menuitem", "Quit").boundingBox();
    expect([quit.x + quit.width <= 400, quit.y + quit.height <= 300]).toEqual([true, true]);
    await click("menuitem", "Quit");
    await eventually("chosen").toEqual(["Pause true", "Pause false", "Slot false", "Quit false"]);
    await expect.poll(() => page.getByRole("menu").or(page.getByRole("tooltip")).count()).toBe(0);
  });

  it("scroll by wheel, bar, focus and finger, and follow when the box is enlarged", async () => {
    const { page, click, press, eventually, pixels, areaOf } = await openUi(
      await newPage(SMALL),
      ({ Button, ColorRect, ScrollContainer, VBoxContainer }, add) => {
        const scroll = add(new ScrollContainer({ minSize: { x: 0, y: 100 } }));
        const list = scroll.addChild(new VBoxContainer({ separation: 0 }));
        const [first, , , last] = [
          new Button({ text: "First", minSize: { x: 0, y: 40 } }),
          new ColorRect({ color: "#ff0000", minSize: { x: 0, y: 160 } }),
          new ColorRect({ color: "#00ff00", minSize: { x: 0, y: 40 } }),
          new Button({ text: "Last", minSize: { x: 0, y: 40 } }),
        ].map((control) => list.addChild(control));
        const presses = [];
        for (const button of [first, last]) button.pressed.connect(() => presses.push(button.text));
        return { scroll, presses };
      },
    );
    await areaOf("#ff0000").toMatchObject({ height: 60 });
    await page.mouse.click(50, 260);
    await click("button", "First");
    await page.mouse.wheel(0, 50);
    await eventually("scroll.scrollOffset.y").toBe(50);
    await press("Tab");
    await eventually("scroll.scrollOffset.y").toBe(180);
    await drag(page, { x: 221, y: 90 }, { x: 221, y: 0 });
    await eventually("scroll.scrollOffset.y").toBe(0);

    const session = await page.context().newCDPSession(page);
    const touch = (type, y) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: y === undefined ? [] : [{ x: 50, y }] });
    for (const [type, y] of [
      ["touchStart", 38],
      ["touchMove", 36],
      ["touchMove", 18],
      ["touchMove", 2],
      ["touchEnd"],
    ])
      await touch(type, y);
    await eventually("scroll.scrollOffset.y").toBeGreaterThan(10);
    await pixels("#00ff00").toBe(0);

    await page.evaluate("scroll.minSize = { x: 0, y: 280 }");
    await areaOf("#00ff00").toMatchObject({ height: 40, width: 226 });
    await touch("touchStart", 260);
    await touch("touchEnd");
    await eventually("[scroll.maxScrollOffset.y, scroll.scrollOffset.y, presses]").toEqual([
      0,
      0,
      ["First", "Last"],
    ]);
  });

  it("switch tabs that hold a flow, a ratio, wrapped text and a nine-patch", async () => {
    const { click, press, pixels, areaOf, eventually } = await openUi(
      await newPage(SMALL),
      async (
        {
          AspectRatioContainer,
          ColorRect,
          FlowContainer,
          HttpStore,
          Label,
          NinePatchRect,
          Project,
          TabContainer,
        },
        add,
      ) => {
        const tabs = add(new TabContainer({ titles: ["A", "B", "C", "D"], minSize: { x: 0, y: 200 } }));
        const flow = tabs.addChild(new FlowContainer({ hSeparation: 0, vSeparation: 0 }));
        for (let i = 0; i < 3; i++)
          flow.addChild(new ColorRect({ color: "#ff0000", minSize: { x: 100, y: 20 } }));
        tabs
          .addChild(new AspectRatioContainer({ ratio: 113 / 20 }))
          .addChild(new ColorRect({ color: "#00ff00" }));
        const label = tabs.addChild(
          new Label({
            text: "██████ ██████",
            fontSize: 30,
            wrap: true,
            fontColor: "#0000ff",
            textAlignH: "end",
          }),
        );
        const texture = await new Project({ store: new HttpStore("/"), codec: yamlCodec }).load("slot.png");
        tabs.addChild(new NinePatchRect({ texture, patchMargins: { left: 4, top: 4, right: 4, bottom: 4 } }));
        return { label };
      },
      { "public/slot.png": art("ui/slot.png") },
    );
    await areaOf("#ff0000").toMatchObject({ width: 200, height: 40, count: 6000 });
    await click("tab", "B");
    await areaOf("#00ff00").toMatchObject({ width: 226, height: 40 });
    await press("ArrowRight", "Enter");
    await areaOf("#0000ff").toSatisfy(({ left, right, height }) => left > 20 && right > 220 && height > 50);
    await click("tab", "D");
    await eventually("label.isVisibleInTree").toBe(false);
    await pixels("#000000").toBeLessThan(400 * 300 - 220 * 150);
  });

  it("measure text again when a font arrives, and draw it at the screen's resolution", async () => {
    // Any font will do. Playwright carries one of icons, each as wide as the font's size.
    const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
    const font = readFileSync(
      join(
        folder,
        readdirSync(folder, { recursive: true }).find((path) => /codicon.*\.ttf$/.test(path)),
      ),
    );
    const { page, eventually } = await openUi(
      await newPage(SMALL),
      ({ Label }, add) => ({
        label: add(new Label({ text: "\uea60".repeat(8), fontFamily: "Late, monospace", alignH: "begin" })),
      }),
      { "public/late.ttf": font },
    );
    expect(await page.evaluate("tree.flush(), label.rect.width")).not.toBe(128);
    await page.evaluate(
      "document.fonts.add(new FontFace('Late', 'url(/late.ttf)')), document.fonts.load('16px Late')",
    );
    await eventually("label.rect.width").toBe(128);
    await page.evaluate("app.renderer.resize(400, 300, 2)");
    await eventually(() => {
      const texts = (container) =>
        container instanceof pixi.Text ? [container.resolution] : container.children.flatMap(texts);
      return texts(app.stage);
    }).toEqual([2]);
  });
});

it("follows real fingers, and releases what is down when the window loses the focus", async () => {
  const { page, role, eventually } = await openUi(
    await newPage(),
    ({ Button, Control, Node, ScrollContainer, Slider, VBoxContainer }, add) => {
      const buttons = ["Left", "Right"].map((text) => add(new Button({ text })));
      const box = add(new ScrollContainer({ minSize: { x: 0, y: 150 } }));
      const list = box.addChild(new VBoxContainer());
      list.addChild(new Control({ minSize: { x: 0, y: 100 } }));
      const slider = list.addChild(new Slider({ accessibleName: "Volume", value: 10 }));
      list.addChild(new Control({ minSize: { x: 0, y: 400 } }));
      const held = new Set();
      root.addChild(
        new (class extends Node {
          onInput({ type, code }) {
            if (type === "keydown") held.add(code);
            if (type === "keyup") held.delete(code);
          }
        })(),
      );
      return { box, slider, held, pressed: () => buttons.map(({ isPressed }) => isPressed) };
    },
  );
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints });
  const [left, right] = [
    { ...(await centerOf(role("button", "Left"))), id: 1 },
    { ...(await centerOf(role("button", "Right"))), id: 2 },
  ];
  await touch("Start", left);
  await touch("Start", left, right);
  await eventually("pressed()").toEqual([true, true]);
  await touch("End", left);
  await eventually("pressed()").toEqual([false, true]);
  await touch("End");

  const start = await centerOf(role("slider", "Volume"));
  await touch("Start", start);
  for (const rise of [20, 40, 60]) await touch("Move", { x: start.x + 3, y: start.y - rise });
  await touch("End");
  await eventually("[box.scrollOffset.y, slider.value]").toEqual([60, 10]);

  await page.mouse.move(left.x, left.y);
  await page.mouse.down();
  await page.keyboard.down("a");
  await eventually("[[...held], pressed()]").toEqual([["KeyA"], [true, false]]);
  // A frame takes the focus from the window as another window does, and the release then goes to it.
  await page.evaluate(() =>
    document.body.appendChild(document.createElement("iframe")).contentWindow.focus(),
  );
  await eventually("[[...held], pressed()]").toEqual([[], [false, false]]);
});
