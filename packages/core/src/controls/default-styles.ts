import type { Sides } from "../properties/geometry.ts";
import { detached } from "../reactive/context.ts";
import { FlatStyleBox, type StyleBox } from "../resources/style-box.ts";
import { defaultTooltipStyle } from "./tooltip-style.ts";

const padding = (across: number, down: number): Sides => ({
  left: across,
  top: down,
  right: across,
  bottom: down,
});

const BUTTON = { borderWidth: 1, padding: padding(14, 6) };
const TAB = { cornerRadius: 6, padding: padding(14, 6) };

/** The look of the built-in controls where no theme says otherwise. */
const STYLES: Readonly<Record<string, ConstructorParameters<typeof FlatStyleBox>[0]>> = {
  buttonStyle: { ...BUTTON, color: "#3d4570", borderColor: "#59639c" },
  buttonHoverStyle: { ...BUTTON, color: "#4b5486", borderColor: "#6d78b8" },
  buttonPressedStyle: { ...BUTTON, color: "#5262f0", borderColor: "#8490ff" },
  buttonDisabledStyle: { ...BUTTON, color: "#2b2f45", borderColor: "#363b55" },
  focusStyle: { color: "transparent", borderColor: "#c3ccff", borderWidth: 2 },
  fieldStyle: { color: "#14162a", borderColor: "#59639c", borderWidth: 1, padding: padding(9, 6) },
  trackStyle: { color: "#14162a", borderColor: "#3d4366", borderWidth: 1 },
  fillStyle: { color: "#6675ff" },
  popupStyle: {
    color: "#2e3352",
    borderColor: "#59639c",
    borderWidth: 1,
    cornerRadius: 7,
    padding: padding(5, 5),
  },
  highlightStyle: { color: "#5262f0", padding: padding(10, 4) },
  tabStyle: { ...TAB, color: "transparent" },
  selectedTabStyle: { ...TAB, color: "#3d4570" },
};

const made = new Map<string, StyleBox>();

export function defaultStyle(name: string): StyleBox | undefined {
  if (name === "tooltipStyle") return defaultTooltipStyle();
  if (!made.has(name) && Object.hasOwn(STYLES, name))
    made.set(
      name,
      detached(() => new FlatStyleBox(STYLES[name])),
    );
  return made.get(name);
}
