import { describe, expect, it } from "vitest";
import { centerOf, useBrowser } from "../support/pages.ts";
import { openUi } from "../support/ui.ts";

const newPage = useBrowser();
const SMALL = { width: 500, height: 400 };

describe("bindings in a page", () => {
  it("follow typing into a template, without moving the caret", async () => {
    const { page, click, press, role, eventually } = await openUi(
      await newPage(SMALL),
      ({ bindNumber, bindTemplate, bindText, Label, LineEdit, prop, ref }, add) => {
        const [hero, hp] = [ref("Ad"), ref(5, prop.float(0, { max: 50 }))];
        bindText(add(new LineEdit({ placeholder: "Name" })), hero);
        bindNumber(add(new LineEdit({ placeholder: "HP" })), hp);
        const label = add(new Label({ text: "{{hero}} has {{hp}}" }));
        return { label, unbind: bindTemplate(label, { hero, hp }) };
      },
    );
    await click("textbox", "Name");
    await press("End", "ArrowLeft");
    await page.keyboard.type("lfre", { delay: 30 });
    await press("Tab", "ControlOrMeta+A");
    await page.keyboard.type("1.50", { delay: 30 });
    await eventually("label.text").toBe("Alfred has 1.5");
    expect(await role("textbox", "HP").inputValue()).toBe("1.50");
    await press("Home", "9", "Shift+Tab");
    await expect.poll(() => role("textbox", "HP").inputValue()).toBe("50");
    expect(await page.evaluate("unbind(), label.text")).toBe("{{hero}} has {{hp}}");
  });

  it("tie toggles, radios and check boxes to values, and visibility to a condition", async () => {
    const { page, click, role, eventually, pixels } = await openUi(
      await newPage(SMALL),
      ({ bindChecks, bindRadio, bindToggle, bindVisible, CheckBox, ColorRect, ref }, add) => {
        const box = (text) => add(new CheckBox({ text }));
        const [hasSound, level, perks] = [ref(true), ref("easy"), ref(["other"])];
        bindToggle(box("Sound"), hasSound);
        bindToggle(box("Mute"), hasSound, { inverted: true });
        bindRadio(
          ["easy", "hard"].map((each) => [box(each), each]),
          level,
        );
        bindChecks(
          ["fire", "ice"].map((each) => [box(each), each]),
          perks,
        );
        bindVisible(
          add(new ColorRect({ color: "#ff0000", minSize: { x: 0, y: 10 } })),
          () => level.value === "hard",
        );
        return { hasSound, level, perks };
      },
    );
    await pixels("#ff0000").toBe(0);
    for (const [kind, name] of [
      ["checkbox", "Mute"],
      ["radio", "hard"],
      ["checkbox", "ice"],
      ["checkbox", "fire"],
      ["checkbox", "ice"],
    ])
      await click(kind, name);
    await eventually("[hasSound.value, level.value, perks.value]").toEqual([
      false,
      "hard",
      ["other", "fire"],
    ]);
    await pixels("#ff0000").toBe(2260);
    await page.evaluate("level.value = 'easy'");
    await expect
      .poll(() =>
        Promise.all([
          role("checkbox", "Sound").isChecked(),
          role("radio", "easy").isChecked(),
          role("radio", "hard").isChecked(),
        ]),
      )
      .toEqual([false, true, false]);
  });

  it("drive many nodes, a uniform, a theme override and a function from one slider", async () => {
    const { click, press, eventually, pixels, warnings } = await openUi(
      await newPage(SMALL),
      ({ bind, bindUniform, ColorRect, effect, PanelContainer, prop, ref, ShaderMaterial, Slider }, add) => {
        const [share, seen] = [ref(0), []];
        bind(add(new Slider({ accessibleName: "Share" })), "value", share, {
          twoWay: true,
          to: (value) => value * 100,
          from: (value) => value / 100,
        });
        const bars = [0, 1].map(() => add(new ColorRect({ color: "#ff0000" })));
        bind(bars, "minSize", share, { to: (value) => ({ x: 0, y: value * 10 }) });
        const Green = ShaderMaterial.exporting({
          amount: prop.float(),
          code: prop.string("vec4 effect(vec2 uv) { return pixel(uv) * vec4(0.0, amount, 0.0, 1.0); }"),
        });
        bindUniform(
          add(new ColorRect({ color: "#ffffff", minSize: { x: 0, y: 10 }, shaderMaterial: new Green() })),
          "amount",
          share,
        );
        bind(add(new PanelContainer()), "background", () => (share.value === 1 ? "#0000ff" : "#333333"));
        effect(() => seen.push(share.value));
        return { seen };
      },
    );
    await click("slider", "Share");
    await pixels("#008000").toBe(2260);
    await press("End");
    await pixels("#ff0000").toBe(4520);
    await pixels("#00ff00").toBe(2260);
    await pixels("#0000ff").toBeGreaterThan(2000);
    await eventually("seen").toEqual([0, 0.5, 1]);
    expect(warnings).toEqual([]);
  });

  it("keep the focus and the caret in a row while the list changes, and page through 100,000 items", async () => {
    const { page, click, role, eventually } = await openUi(
      await newPage(SMALL),
      ({ ArrowGridContainer, bindList, Button, LineEdit, ref, VBoxContainer }, add) => {
        const grid = add(new ArrowGridContainer({ columns: 2, rows: 1, cellSize: { x: 80, y: 30 } }));
        bindList(grid, ref(Array.from({ length: 100_000 }, (_, i) => i)), {
          row: Button,
          update: (row, i) => (row.text = `#${i}`),
        });
        const [names, list] = [ref(["a", "b"]), add(new VBoxContainer())];
        bindList(list, names, { row: (placeholder) => new LineEdit({ placeholder }) });
        return { names, list, grid };
      },
    );
    await click("textbox", "b");
    await page.keyboard.type("one");
    await page.evaluate("names.value = ['c', 'b']");
    await role("textbox", "c").waitFor();
    await page.evaluate("names.value = ['b', 'c']");
    await page.keyboard.type(" two");
    await eventually("list.children.map((row) => row.text)").toEqual(["one two", ""]);

    const first = await centerOf(role("button", "#0"));
    await page.mouse.move(first.x, first.y);
    await page.mouse.wheel(0, 120);
    await eventually("grid.children.map((row) => row.text)").toEqual(["#2", "#3"]);
  });
});
