import { propertiesOf, Slider, ThemeKeys } from "toolmode";

export const themeKeys = {
  expected: ["Slider MenuRow PagerArrow TabButton Tooltip", "Slider.knobColor", "Knob Color"],
  run() {
    const keys = new ThemeKeys([Slider]);
    return [
      keys.classes.map(({ names }) => names[0]).join(" "),
      keys.problemWith("colors", "Slider.knobColour")?.meant?.key,
      propertiesOf(Slider).find(({ name }) => name === "knobColor")?.label,
    ];
  },
};
