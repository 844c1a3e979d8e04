import * as toolmode from "#core/index.js";
import {
  ButtonGroup,
  CheckBox,
  ColorRect,
  Dialog,
  hook,
  HSeparator,
  ItemList,
  HSplitContainer,
  Label,
  LineEdit,
  MenuBar,
  MenuButton,
  OptionButton,
  PanelContainer,
  PopupMenu,
  ProgressBar,
  propertiesOf,
  RangeControl,
  RichTextLabel,
  ScrollContainer,
  Slider,
  TextEdit,
  Texture2D,
  TextureProgressBar,
  VSeparator,
  VSplitContainer,
  type Control,
  type MenuItem,
  type ThemedClass,
} from "#core/index.js";

type ControlClass = ThemedClass["type"];

/** One way that a control can look. */
export interface State {
  readonly label: string;
  /** The values that its properties have. */
  readonly values?: () => Readonly<Record<string, unknown>>;
  /** What the user is doing to it. */
  readonly input?: "hover" | "press" | "focus" | "open";
}

/** A class with more switches than this has most of them for something other than its look. */
const MOST_OWN_STATES = 6;

const MENU: readonly MenuItem[] = [
  { label: "Open", shortcut: "Mod+O", callback() {} },
  { label: "Sound", checked: () => true, callback() {} },
  { label: "Quit", condition: () => false, callback() {} },
];

/** A picture of one rectangle, for a control that has no look without a texture. */
function barTexture(look: string): Texture2D {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="16"><rect x="1" y="1" width="94" height="14" rx="4" ${look}/></svg>`;
  return new Texture2D({ url: `data:image/svg+xml,${encodeURIComponent(svg)}` });
}

const isBuiltIn = (type: unknown): boolean => Object.values<unknown>(toolmode).includes(type);

/** The switches that a class adds to the built-in class that it extends. */
function ownSwitches(type: ControlClass): State[] {
  let base = type;
  while (!isBuiltIn(base)) base = Object.getPrototypeOf(base);
  const inherited = new Set(["checked", "disabled", ...propertiesOf(base).map(({ name }) => name)]);
  return propertiesOf(type)
    .filter(({ name, kind, disabled }) => kind === "bool" && !disabled && !inherited.has(name))
    .slice(0, MOST_OWN_STATES)
    .map(({ name, label, defaultValue }) => ({
      label: defaultValue ? `Not ${label}` : label,
      values: () => ({ [name]: !defaultValue }),
    }));
}

/** The states that a class has, told from its hooks and properties, so that a user's class has them too. */
export function statesOf(type: ControlClass): State[] {
  const prototype = type.prototype as Control;
  const switches = new Map(
    propertiesOf(type).flatMap((each) =>
      each.kind === "bool" && !each.disabled ? [[each.name, each.defaultValue]] : [],
    ),
  );
  const is = (base: ControlClass): boolean => type === base || prototype instanceof base;
  const isFocusable = switches.get("focusable") === true;
  const isSplit = is(HSplitContainer) || is(VSplitContainer);
  const canCheck = switches.has("checked") && !is(OptionButton) && !is(MenuButton);
  const radio = (checked: boolean) => () => ({ checked, buttonGroup: new ButtonGroup() });
  const states: (State | false)[] = [
    { label: "Normal" },
    (isFocusable || isSplit || (!!prototype[hook.input] && !is(Dialog))) && {
      label: "Hovered",
      input: "hover",
    },
    "isPressed" in prototype && { label: "Pressed", input: "press" },
    (isFocusable || isSplit) && { label: "Focused", input: "focus" },
    canCheck && { label: "Checked", values: () => ({ checked: true }) },
    switches.has("disabled") && { label: "Disabled", values: () => ({ disabled: true }) },
    canCheck &&
      switches.get("toggleMode") === true && {
        label: "Checked, disabled",
        values: () => ({ checked: true, disabled: true }),
      },
    is(CheckBox) && { label: "Radio", values: radio(false) },
    is(CheckBox) && { label: "Radio, checked", values: radio(true) },
    (is(LineEdit) || is(TextEdit)) && {
      label: "Empty",
      values: () => ({ text: "", placeholder: "Placeholder" }),
    },
    type === PopupMenu && { label: "Highlighted", input: "open" },
  ];
  return [...states.filter((state) => !!state), ...ownSwitches(type)];
}

/** Gives a control something to show, where it has nothing by default. */
export function furnish(control: Control): void {
  if (control instanceof RichTextLabel && control.text === "")
    Object.assign(control, { text: "[b]Bold[/b], [i]italic[/i], [url]a link[/url]", wrap: false });
  const text = propertiesOf(control.constructor as ControlClass).find((each) => each.name === "text");
  if (text?.kind === "string" && !text.disabled && !Reflect.get(control, "text"))
    Reflect.set(control, "text", control instanceof Label ? "The quick brown fox" : "Text");
  if (control instanceof OptionButton && control.options.length === 0) control.options = ["Option"];
  if (control instanceof RangeControl) control.value = control.min + 0.6 * (control.max - control.min) || 0;
  if (control instanceof Slider || control instanceof ProgressBar) control.minSize = { x: 96, y: 0 };
  if (control instanceof HSeparator) control.minSize = { x: 96, y: 0 };
  if (control instanceof VSeparator) control.minSize = { x: 0, y: 32 };
  if (control instanceof TextureProgressBar && !control.textureProgress) {
    control.textureUnder = barTexture('fill="#555"');
    control.textureProgress = barTexture('fill="#fff"');
    control.textureOver = barTexture('fill="none" stroke="#aaa" stroke-width="2"');
  }
  if (control instanceof ItemList && control.items.length === 0) {
    const items = ["Selected", "Item", { text: "Disabled", disabled: true }, "More", "Yet more"];
    Object.assign(control, { items, selected: 0, minSize: { x: 136, y: 104 } });
  }
  if (control instanceof PopupMenu) Object.assign(control, { menu: MENU, visible: true });
  if (control instanceof MenuBar)
    control.menu = ["File", "Edit"].map((label) => ({ label, children: [{ label: "Item" }] }));
  if (control instanceof PanelContainer && control.children.length === 0)
    control.addChild(new Label({ text: "On a panel" }));
  if (control instanceof Dialog) Object.assign(control, { title: control.title || "Title", visible: true });
  if (control instanceof HSplitContainer || control instanceof VSplitContainer)
    while (control.childCount < 2)
      control.addChild(
        new ColorRect({
          color: "#80808030",
          minSize: control instanceof HSplitContainer ? { x: 18, y: 48 } : { x: 48, y: 18 },
        }),
      );
  if (control instanceof ScrollContainer) {
    control.minSize = { x: 96, y: 56 };
    control.addChild(new ColorRect({ color: "#80808030", minSize: { x: 200, y: 120 } }));
  }
}
