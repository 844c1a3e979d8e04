import fc from "fast-check";
import { expect, it } from "vitest";
import * as builtIns from "../built-in-classes.ts";
import { Button, Control, FlatStyleBox, prop, propertiesOf, SceneTree, Theme, ThemeKeys } from "../index.ts";
import { FontFile } from "../resources/font-file.ts";

class Gem extends Button.exporting({
  glow: prop.color("#123456", { themed: true, formerly: ["shine"] }),
  cut: prop.int(3, { min: 1, group: "Shape" }),
}) {
  static formerly = "Jewel";

  onReady() {
    if (this.cut > 5) this.themeVariant = "Slidar";
  }
}

const keys = new ThemeKeys(
  [...Object.values(builtIns).filter((each) => typeof each === "function"), Gem],
  ["Danger", "Title1"],
);

it.each([
  ["colors", "fontColour", 'No control has a themed property "fontColour". Did you mean "fontColor"?'],
  ["colors", "Gem.glwo", 'Gem has no themed property "glwo". Did you mean "Gem.glow"?'],
  ["colors", "Buton.fontColor", 'Did you mean "Button.fontColor"?'],
  ["colors", "button.fontColor", 'Did you mean "Button.fontColor"?'],
  ["colors", "Dangre.fontColor", 'Did you mean "Danger.fontColor"?'],
  ["colors", "Jewel.glow", 'Did you mean "Gem.glow"?'],
  ["colors", "shine", 'has been renamed. Did you mean "glow"?'],
  ["colors", ".fontColor", 'Did you mean "fontColor"?'],
  ["colors", "Label.knobColor", "It is a property of CheckButton, Slider, VirtualJoystick."],
  ["colors", "fontSize", "It belongs in sizes, not in colors."],
  ["sizes", "cut", "Rename it or remove it."],
  ["colors", "Dial.needleColor", "keep it if it is for a class that is missing"],
  ["colors", "kit/Gem.glow", 'without its library. Did you mean "Gem.glow"?'],
  ["fonts", "body", 'For text, use the key "fontFamily".'],
])("says why nothing reads %s: %s", (table, key, message) => {
  expect(keys.problemWith(table, key)?.message).toContain(message);
});

it.each([
  "Control.fontSize",
  "Tooltip.fontSize",
  "Danger.fontSize",
  "Title2.fontSize",
  "Heading.fontSize",
  "Slidar.fontSize",
])("accepts %s", (key) => expect(keys.problemWith("sizes", key)).toBeUndefined());

it("accepts the key of a class just when some control takes its value from it", () => {
  const values = {
    colors: "#010203",
    sizes: 100,
    fonts: "Odd",
    fontFiles: new FontFile(),
    styles: new FlatStyleBox(),
  };
  const prefixes = ["", ...new Set(keys.classes.flatMap(({ names }) => names.map((name) => `${name}.`)))];
  const names = [...new Set(keys.classes.flatMap(({ properties }) => properties.map(({ name }) => name)))];
  const top = new SceneTree().root.addChild(new Control());
  const controls = keys.classes.map(({ type }) => top.addChild(new type()));
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.keys(values)),
      fc.constantFrom(...prefixes),
      fc.constantFrom(...names),
      (table, prefix, name) => {
        top.theme = new Theme({ [table]: new Map([[prefix + name, values[table]]]) });
        const isRead = controls.some((control) => control[name] === values[table]);
        expect(keys.problemWith(table, prefix + name) === undefined).toBe(isRead);
      },
    ),
    { numRuns: 1500 },
  );
});

it("lists the properties of a class, and refuses what is no class", () => {
  expect(propertiesOf(Gem).slice(-2)).toMatchObject([
    { name: "glow", kind: "color", themed: true, defaultValue: "#123456", formerly: ["shine"] },
    { name: "cut", label: "Cut", min: 1, group: "Shape", themed: false, stored: true },
  ]);
  expect(() => propertiesOf(new Gem())).toThrow("propertiesOf needs a class");
  expect(() => new ThemeKeys(Gem)).toThrow("ThemeKeys needs a list of classes");
  expect(() => keys.problemWith("colours", "glow")).toThrow("problemWith needs the name of a map");
});
