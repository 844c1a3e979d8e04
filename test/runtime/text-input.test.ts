import { expect, it } from "vitest";
import { openApp } from "../support/app.ts";
import { blockFont } from "../support/font.ts";
import { findColor, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

/** The CSS of the canvas, and of the element around it. */
const STYLES = [
  ["", ""],
  ["transform:scale(1.5)", ""],
  ["transform:translate(130px,40px) scale(0.5);transform-origin:0 0", ""],
  ["position:absolute;left:50%;top:50%;transform:translate(-50%,-50%)", "position:relative;height:400px"],
  ["rotate:90deg;translate:40px 30px;scale:1.2 0.8", ""],
  ["transform:scaleX(-1) skewY(8deg);border:7px solid gray;padding:5px 11px", ""],
  ["position:fixed;right:90px;bottom:70px;transform:rotate(200deg)", ""],
  ["width:600px;height:450px", ""],
  ["", "transform:rotate(-25deg) scale(0.8)"],
  ["transform:rotateY(35deg)", "perspective:700px;width:500px"],
];

it("puts the text input on its field, and takes clicks there, however the canvas is transformed", async () => {
  const { page } = await openApp(await newPage());
  await page.evaluate(() => {
    const around = document.body.appendChild(document.createElement("div"));
    around.append(app.canvas);
    const padding = { left: 0, top: 0, right: 0, bottom: 0 };
    window.field = root.addChild(
      new toolmode.LineEdit({
        position: { x: 30, y: 40 },
        size: { x: 120, y: 30 },
        fieldStyle: new toolmode.FlatStyleBox({ color: "#00ff00", cornerRadius: 0, padding }),
        focusStyle: new toolmode.StyleBox(),
      }),
    );
  });
  const input = page.locator("canvas + div input");
  const restyle = ([own, around]) =>
    page.evaluate(
      ([canvasStyle, aroundStyle]) => {
        app.canvas.style.cssText = `display:block;${canvasStyle}`;
        app.canvas.parentElement.style.cssText = `margin:150px 0 0 300px;${aroundStyle}`;
        app.render();
      },
      [own, around],
    );
  async function expectOver(drawn, name) {
    const { x, y, width, height } = await input.boundingBox();
    const errors = [x - drawn.left, y - drawn.top, x + width - drawn.right, y + height - drawn.bottom];
    expect(Math.max(...errors.map(Math.abs)), name).toBeLessThan(3);
  }
  for (const styles of STYLES) {
    await page.evaluate(() => window.field.releaseFocus());
    await restyle(styles);
    const drawn = await findColor(page, "#00ff00");
    await page.mouse.click(drawn.x, drawn.y);
    expect(await page.evaluate(() => window.field.hasFocus), styles.join()).toBe(true);
    await expectOver(drawn, styles.join());
  }
  // While it has the focus, too.
  await restyle(STYLES[1]);
  await expectOver(await findColor(page, "#00ff00"), "changed");
  await page.keyboard.type("Ann");
  expect(await page.evaluate(() => window.field.text)).toBe("Ann");
});

it("measures, draws and edits text in a font of any name", async () => {
  const { page } = await openApp(await newPage(), { "blocks.otf": blockFont() });
  const names = ["Press Start 2P", "04b", "Bob's Font", "inherit", 'The "Big" One', "A, B", "C:\\D"];
  const wrong = await page.evaluate(async (all) => {
    const bytes = await (await fetch("/blocks.otf")).arrayBuffer();
    for (const name of all) document.fonts.add(await new FontFace(name, bytes).load());
    const families = all.flatMap((name) =>
      name.includes(",") ? [`"${name}"`] : [name, `Missing 1, ${name} , serif,`],
    );
    const widthOfText = (object) =>
      object instanceof pixi.Text ? object.width : Math.max(0, ...object.children.map(widthOfText));
    return [...families, "'Press Start 2P', serif"].filter((fontFamily) => {
      const values = { text: "AAAA", fontFamily, fontSize: 20 };
      const label = root.addChild(new toolmode.Label(values));
      app.render();
      const widths = [label.measuredSize.x, widthOfText(app.stage)];
      const field = root.addChild(new toolmode.LineEdit({ ...values, size: { x: 60, y: 30 } }));
      field.grabFocus();
      app.render();
      widths.push(document.querySelector("canvas + div input").scrollWidth);
      for (const node of [label, field]) node.free();
      return widths.some((width) => Math.abs(width - 160) > 2);
    });
  }, names);
  expect(wrong).toEqual([]);
});
