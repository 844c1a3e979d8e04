import { describe, expect, it } from "vitest";
import { Label, paint, SceneTree } from "toolmode";
import { openApp } from "../support/app.ts";
import { blockFont } from "../support/font.ts";
import { centerOf, findColor, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

async function open() {
  const { page, warnings } = await openApp(await newPage());
  await page.evaluate(() => {
    /** Replaces what is on show with one control. */
    window.show = (type, values) => {
      window.shown?.free();
      window.shown = root.addChild(
        new toolmode[type]({ position: { x: 40, y: 40 }, fontColor: "#ffffff", ...values }),
      );
    };
    /** The box around the pixels of a canvas that are not black, and how many there are in each column. */
    window.inkOf = (source) => {
      const pen = new OffscreenCanvas(source.width, source.height).getContext("2d");
      pen.drawImage(source, 0, 0);
      const { data, width } = pen.getImageData(0, 0, source.width, source.height);
      const [columns, rows] = [new Map(), new Set()];
      for (let i = 0; i < data.length / 4; i++) {
        if (data[4 * i] < 128) continue;
        columns.set(i % width, (columns.get(i % width) ?? 0) + 1);
        rows.add(Math.floor(i / width));
      }
      const [left, right, top, bottom] = [columns.keys(), rows].flatMap((all) =>
        ((some) => [Math.min(...some), Math.max(...some)])([...all]),
      );
      const counts = Array.from({ length: right - left + 1 }, (_, x) => columns.get(left + x) ?? 0);
      return {
        left,
        top,
        width: right - left + 1,
        height: bottom - top + 1,
        count: counts.reduce((a, b) => a + b, 0),
        counts,
      };
    };
    window.ink = () => (tree.flush(), app.render(), tree.flush(), app.render(), inkOf(app.canvas));
    /** The same of a text that the browser draws by itself, with room all around. */
    window.browserInk = (text, font, direction = "ltr") => {
      const pen = new OffscreenCanvas(600, 400).getContext("2d");
      Object.assign(pen, { font, direction, fillStyle: "#ffffff", textAlign: "left" });
      pen.fillText(text, 100, 250);
      const flat = new OffscreenCanvas(600, 400).getContext("2d");
      flat.fillRect(0, 0, 600, 400);
      flat.drawImage(pen.canvas, 0, 0);
      return inkOf(flat.canvas);
    };
  });
  const show = (type, values) => page.evaluate((given) => (window.show(...given), ink()), [type, values]);
  return { page, warnings, show, reference: (...given) => page.evaluate((all) => browserInk(...all), given) };
}

/** How much two texts differ, column by column, as a share of their ink. */
const difference = (a, b) =>
  a.counts.reduce((sum, count, x) => sum + Math.abs(count - (b.counts[x] ?? 0)), 0) / a.count;

describe("text", () => {
  it("is drawn however tall or wide it is, at a pixel ratio of 3", async () => {
    const { page, show, warnings } = await open();
    await page.evaluate(() => app.renderer.resize(400, 300, 3));
    const one = await show("Label", { text: "HHHH", fontSize: 40 });
    const inkAt = (position) => page.evaluate((to) => ((shown.position = to), ink()), position);
    for (const count of [150, 3000]) {
      await show("Label", { text: Array(count).fill("HHHH").join("\n"), fontSize: 40 });
      // The last line alone is in view, and as sharp as a label of its own.
      const last = await inkAt({ x: 40, y: -50 * (count - 1) });
      expect([last.left, last.width, last.height, last.count]).toEqual([
        one.left,
        one.width,
        one.height,
        one.count,
      ]);
    }
    await show("Label", { text: "HHHH ".repeat(2000).trim(), fontSize: 40 });
    const end = await page.evaluate(() => ((shown.position = { x: 300 - shown.rect.width, y: 40 }), ink()));
    expect(Math.abs(end.left + end.width - 3 * 300)).toBeLessThan(40);
    expect(
      (await show("Label", { text: "H", fontSize: 1024, position: { x: 0, y: -500 } })).count,
    ).toBeGreaterThan(10_000);
    expect(warnings).toEqual([]);
  });

  it("is as sharp under a camera that zooms in as text of that size", async () => {
    const { page, show } = await open();
    const large = await show("Label", { text: "HOH", fontSize: 48 });
    await page.evaluate(
      () => void root.addChild(new toolmode.Camera2D({ position: { x: 60, y: 50 }, zoom: { x: 4, y: 4 } })),
    );
    await show("Label", { text: "HOH", fontSize: 12 });
    const edges = await page.evaluate(() => {
      const pen = new OffscreenCanvas(400, 300).getContext("2d");
      app.render();
      pen.drawImage(app.canvas, 0, 0);
      return pen.getImageData(0, 0, 400, 300).data.filter((each, i) => i % 4 === 0 && each > 40 && each < 215)
        .length;
    });
    expect([edges > 0, edges < large.count / 2]).toEqual([true, true]);
  });

  it("ends a Hebrew or Arabic sentence on the left, and an English one on the right, whatever the page's direction", async () => {
    const { page, show, reference } = await open();
    const font = { fontFamily: "sans-serif", fontSize: 32 };
    for (const dir of ["ltr", "rtl"]) {
      await page.evaluate((value) => (document.documentElement.dir = value), dir);
      for (const [text, direction] of [
        ["שלום עולם!", "rtl"],
        ["مرحبا بك!", "rtl"],
        ["Hi שלום!", "ltr"],
        ["שלום (abc) 12!", "rtl"],
      ]) {
        const [right, wrong] = [
          await reference(text, "32px sans-serif", direction),
          await reference(text, "32px sans-serif", direction === "rtl" ? "ltr" : "rtl"),
        ];
        for (const type of ["Label", "RichTextLabel"]) {
          const drawn = await show(type, { text, ...font, wrap: false });
          expect(
            [difference(drawn, right) < 0.1, difference(drawn, wrong) > 0.3, drawn.left < 50],
            `${dir} ${type} ${text}`,
          ).toEqual([true, true, true]);
        }
      }
    }
  });

  it("cuts off no accent, descender or overhang", async () => {
    const { show, reference } = await open();
    for (const text of ["Ẫ", "ǰ", "ẪǺ ǰỵ", "a\u0302\u0303\u0308\u0304\u0301", "a\u0323\u0324\u0330", "ȷf"]) {
      const drawn = await show("Label", {
        text,
        fontSize: 64,
        fontFamily: "serif",
        position: { x: 60, y: 120 },
      });
      const whole = await reference(text, "64px serif");
      // A mark from another font may be rounded to the next pixel, but all of its ink is there.
      expect([0, 1], text).toContain(drawn.width - whole.width);
      expect([-1, 0, 1], text).toContain(drawn.height - whole.height);
      expect(drawn.count / whole.count, text).toBeGreaterThan(0.995);
    }
    const leaning = await show("RichTextLabel", { text: "[i]jf[/i]", fontSize: 64, fontFamily: "serif" });
    expect(leaning.width).toBe((await reference("jf", "italic 64px serif")).width);
  });

  it("breaks lines at the same places with and without a browser", async () => {
    const { page } = await open();
    const text = "A well-known (old) tale… 一二三四五，六七八九。ちょっと ภาษาไทยง่าย 👨‍👩‍👧🇳🇴 15% «oui» שלום!";
    expect(await page.evaluate((line) => toolmode.paint.words(line), text)).toEqual(paint.words(text));
    const label = new SceneTree().root.addChild(new Label());
    expect(await page.evaluate((line) => toolmode.paint.wrapText(new toolmode.Label(), line, 60), text)).toBe(
      paint.wrapText(label, text, 60),
    );
  });

  it("has an outline all around, a shadow, a weight and spaced lines, and its letters stay where they were", async () => {
    const { page, show } = await open();
    const base = { text: "HH\nHH", fontSize: 48, fontFamily: "sans-serif" };
    const plain = await show("Label", base);
    expect((await show("Label", { ...base, fontWeight: 700 })).count).toBeGreaterThan(1.3 * plain.count);
    for (const lineSpacing of [10, -20])
      expect(await show("Label", { ...base, lineSpacing })).toMatchObject({
        top: plain.top,
        height: plain.height + lineSpacing,
      });
    await show("Label", base);
    const before = await findColor(page, "#ffffff");
    await show("Label", {
      ...base,
      fontOutlineSize: 4,
      fontOutlineColor: "#ff0000",
      fontShadowColor: "#00ff00",
      fontShadowOffsetX: 9,
      fontShadowOffsetY: 6,
    });
    const [letters, outline, shadow] = [
      await findColor(page, "#ffffff"),
      await findColor(page, "#ff0000"),
      await findColor(page, "#00ff00"),
    ];
    expect(letters).toMatchObject({ left: before.left, top: before.top, right: before.right });
    const margins = [
      letters.left - outline.left,
      letters.top - outline.top,
      outline.right - letters.right,
      outline.bottom - letters.bottom,
    ];
    for (const margin of margins) expect(Math.abs(margin - 4)).toBeLessThanOrEqual(1);
    expect([shadow.right - outline.right, shadow.bottom - outline.bottom]).toEqual([9, 6]);
  });

  it("takes a font file from a scene's theme, and is laid out again when the font arrives", async () => {
    const { page, warnings } = await open();
    await page.evaluate(
      async (bytes) => {
        const store = new toolmode.MemoryStore({
          "blocks.otf": Uint8Array.from(bytes),
          "a.scene.yaml": `format: 1
root: { type: Label, props: { text: AA, fontSize: 20, fontColor: white, theme: { type: Theme, props: { fontFiles: { font: blocks.otf } } } } }`,
        });
        window.shown = root.addChild(
          (await new toolmode.Project({ store, codec: yamlCodec }).load("a.scene.yaml")).instantiate(),
        );
      },
      [...blockFont()],
    );
    await expect.poll(() => page.evaluate(() => [ink().width, shown.rect.width])).toEqual([80, 80]);
    expect(warnings).toEqual([]);
  });
});

it("shares a baseline among sizes in rich text, and follows its links by mouse, keys and screen reader", async () => {
  const { page, show } = await open();
  await show("RichTextLabel", {
    text: "[color=#ff0000]H[/color][size=60][color=#00ff00]H[/color][/size] [url=inn]the inn[/url]",
    fontSize: 24,
    linkColor: "#0000ff",
    linkHoverColor: "#ffff00",
    wrap: false,
  });
  expect(
    Math.abs((await findColor(page, "#ff0000")).bottom - (await findColor(page, "#00ff00")).bottom),
  ).toBeLessThanOrEqual(1);
  await page.evaluate(
    () => ((window.clicked = []), shown.linkClicked.connect((target) => clicked.push(target))),
  );
  const { x, y } = await findColor(page, "#0000ff");
  await page.mouse.click(x, y);
  await expect.poll(async () => (await findColor(page, "#ffff00")).count).toBeGreaterThan(20);
  await page.keyboard.press("Enter");
  await page.getByRole("link", { name: "the inn" }).dispatchEvent("click");
  expect(await page.evaluate(() => window.clicked)).toEqual(["inn", "inn", "inn"]);
  expect(await page.getByText("HH the inn").count()).toBe(1);
});

it("edits several lines in a real text area, which shows them where the canvas does", async () => {
  const { page, show } = await open();
  await show("TextEdit", {
    placeholder: "Notes",
    fontColor: "#ff0000",
    fontSize: 28,
    fontWeight: 700,
    lineSpacing: 4,
    size: { x: 300, y: 0 },
  });
  await page.evaluate(() => shown.submitted.connect((text) => (window.sent = text)));
  const area = page.getByRole("textbox", { name: "Notes" });
  const { x, y } = await centerOf(area);
  await page.mouse.click(x, y);
  await page.keyboard.type("H1\nH2\nH3\nH4\nHHH5");
  for (const key of ["ArrowUp", "!", "ArrowDown", "Control+Enter"]) await page.keyboard.press(key);
  expect(await page.evaluate(() => [window.sent, shown.text])).toEqual(
    Array(2).fill("H1\nH2\nH3\nH4!\nHHH5"),
  );
  await expect.poll(() => page.evaluate(() => shown.scrollTop)).toBeGreaterThan(70);
  const editing = await findColor(page, "#ff0000");
  await page.keyboard.press("Tab");
  expect(await page.evaluate(() => shown.hasFocus)).toBe(false);
  const resting = await findColor(page, "#ff0000");
  for (const side of ["left", "top", "right", "bottom"])
    expect(Math.abs(editing[side] - resting[side]), side).toBeLessThanOrEqual(2);
  await page.mouse.wheel(0, -500);
  await expect.poll(() => page.evaluate(() => shown.scrollTop)).toBe(0);
  // A click puts the caret in the line that the canvas showed there.
  const box = await area.boundingBox();
  await page.mouse.move(box.x + 200, box.y + 15);
  await page.mouse.click(box.x + 200, box.y + 15, { delay: 50 });
  await page.keyboard.type("?");
  expect(await page.evaluate(() => shown.text)).toMatch(/^H1\?\n/);
});
