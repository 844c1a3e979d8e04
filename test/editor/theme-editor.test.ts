import { expect, it } from "vitest";
import { samples } from "../support/docs.ts";
import { openEditor } from "../support/editor.ts";
import { projectFolder, sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const gem = (more = "") => `import { Control, hook, prop } from "toolmode";
export class Gem extends Control.exporting({ isLit: prop.bool(), glowColor: prop.color("#123456", { themed: true }), ${more} }) {
  [hook.paint](area) { return this.isLit ? [{ kind: "fill", area, color: this.glowColor }] : []; }
}
export class Needy extends Gem { onReady() { this.getNode("Missing"); } }`;

const THEME = `format: 1
type: Theme
props:
  colors:
    fontColour: "#ffee00" # a slip
    Lable.fontColor: "#ff00ff"
  styles:
    buttonHoverStyle: { id: lit, type: FlatStyleBox, props: { color: "#00aaff" } }
    buttonPressedStyle: { ref: lit }
    focusStyle: { type: FlatStyleBox, props: { color: transparent, borderColor: "#ff0000", borderWidth: 3 } }
`;

const FILES = {
  "components/gem.js": gem(),
  "components/rating.ts": samples("ts")["components/rating.ts"],
  "theme.res.yaml": THEME,
  "a.scene.yaml": sceneOf("{ name: Go, type: Button, props: { text: Go, theme: theme.res.yaml } }"),
  "b.scene.yaml": sceneOf("{ name: Odd, type: Label, props: { themeVariant: Lable } }"),
};

it("edits a theme by class, beside every control in every state", async () => {
  const { page, file, field, press, pick, menu, find, save, read, write, problems } = await openEditor(
    await newPage({ width: 1500, height: 1000 }),
    FILES,
    "theme.res.yaml",
  );
  const view = page.getByRole("region", { name: "Theme editor" });
  const key = (name) => view.locator(`[data-theme-key="${name}"]`);
  const setKey = async (name, text) => (await key(name).locator("input").last().fill(text), press("Enter"));
  const statesOf = (name) =>
    view.getByRole("group", { name, exact: true }).locator("figcaption").allInnerTexts();
  async function shows(name, color, isShown = true) {
    const canvas = view.getByRole("figure", { name, exact: true }).locator("canvas");
    await canvas.scrollIntoViewIfNeeded();
    const count = () =>
      canvas.evaluate((each, hex) => {
        const { data } = each.getContext("2d").getImageData(0, 0, each.width, each.height);
        const wanted = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
        return data.filter(
          (_, i) => i % 4 === 0 && wanted.every((part, c) => Math.abs(data[i + c] - part) < 3),
        ).length;
      }, color);
    await expect.poll(async () => (await count()) > 0, { message: `${name} in ${color}` }).toBe(isShown);
  }

  await shows("Button: Normal", "#3d4570");
  await shows("Button: Hovered", "#00aaff");
  await shows("Button: Focused", "#ff0000");
  await shows("Button: Disabled", "#2b2f45");
  await shows("PopupMenu: Highlighted", "#5262f0");
  await shows("Rating: Focused", "#ff0000");
  expect([await statesOf("Button"), await statesOf("Gem")]).toEqual([
    ["Normal", "Hovered", "Pressed", "Focused", "Checked", "Disabled"],
    ["Normal", "Is Lit"],
  ]);
  await view.getByRole("figure", { name: "Needy: Normal" }).getByText("Fails outside its scene").waitFor();

  // A scene that is not open has the variant "Lable", so only one key is unread.
  await menu("View", "Panels", "Problems");
  await expect.poll(problems).toEqual([expect.stringMatching(/"fontColour".*Did you mean "fontColor"\?/)]);
  await view
    .getByRole("group", { name: "Unread key fontColour" })
    .getByRole("button", { name: "Rename key" })
    .click();
  await expect.poll(problems).toEqual([]);
  await shows("Label: Normal", "#ffee00");

  // The user's own class, chosen by its preview.
  await view.getByRole("figure", { name: "Gem: Is Lit" }).click();
  await setKey("Gem.glowColor", "#00ff88");
  await shows("Gem: Is Lit", "#00ff88");
  await press("Mod+Z");
  await shows("Gem: Is Lit", "#123456");
  await press("Mod+Shift+Z");

  // A new style starts from the look that it replaces.
  await field("Keys for").selectOption("Button");
  await key("Button.fontColor").getByText("From fontColor").waitFor();
  await key("Button.buttonStyle").getByLabel("Button Style", { exact: true }).click();
  await pick("New FlatStyleBox");
  await key("Button.buttonStyle").locator('[data-property="color"] input').last().fill("#aa5500");
  await press("Enter");
  await shows("Button: Normal", "#aa5500");

  // A style that two keys share outlasts the key that spelled it out.
  await field("Keys for").selectOption("");
  await key("buttonHoverStyle").getByRole("button", { name: "Revert" }).click();
  await shows("Button: Hovered", "#4b5486");
  await shows("Button: Pressed", "#00aaff");

  await view.getByRole("button", { name: "New variant" }).click();
  await page.keyboard.type("Danger\n");
  await setKey("Danger.fontColor", "#ff2222");
  await shows("Label: Normal", "#ff2222");
  await field("Keys for").selectOption("");
  await shows("Label: Normal", "#ffee00");

  await save();
  expect(read("theme.res.yaml")).toMatchInlineSnapshot(`
    "format: 1
    type: Theme
    props:
      colors:
        fontColor: "#ffee00" # a slip
        Lable.fontColor: "#ff00ff"
        Gem.glowColor: "#00ff88"
        Danger.fontColor: "#ff2222"
      styles:
        buttonPressedStyle: { id: lit, type: FlatStyleBox, props: { color: "#00aaff" } }
        focusStyle: { type: FlatStyleBox, props: { color: transparent, borderColor: "#ff0000", borderWidth: 3 } }
        Button.buttonStyle:
          type: FlatStyleBox
          props:
            padding: [14, 6, 14, 6]
            borderWidth: 1
            color: "#aa5500"
    "
  `);

  write("components/gem.js", gem("rimWidth: prop.int(2, { themed: true })"));
  await key("rimWidth").waitFor();

  // A scene that uses the theme stays on show, and follows.
  await file("a.scene.yaml").dblclick();
  await find("#aa5500");
  await file("theme.res.yaml").dblclick();
  await field("Keys for").selectOption("Button");
  await key("Button.buttonStyle").getByRole("button", { name: "Revert" }).click();
  await find("#3d4570");
  await field("Show the scene").uncheck();
  await page.locator(".tm-viewport").waitFor({ state: "hidden" });
});

it("has check warn of keys that nothing reads, also in a theme inside a scene", () => {
  const inner =
    "{ type: Theme, props: { colors: { Gem.glowColour: red, Gem.glowColor: red }, sizes: { fontColor: 1 } } }";
  const { status, stdout } = projectFolder({
    ...FILES,
    "c.scene.yaml": sceneOf(`{ name: Box, type: Control, props: { theme: ${inner} } }`),
  }).run("check", "--json");
  const found = JSON.parse(stdout).diagnostics.map(
    ({ file, line, severity, message }) => `${file}:${line} ${severity} ${message}`,
  );
  expect([status, found]).toEqual([
    0,
    [
      expect.stringMatching(/^c.scene.yaml:6 warning .*Did you mean "Gem.glowColor"\?/),
      expect.stringMatching(/^c.scene.yaml:6 warning .*It belongs in colors, not in sizes/),
      expect.stringMatching(/^theme.res.yaml:5 warning .*Did you mean "fontColor"\?/),
    ],
  ]);
});
