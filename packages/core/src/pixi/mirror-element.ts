import { hook } from "../properties/hook.ts";
import { canvasChain } from "../canvas/canvas-item.ts";
import { toScreen } from "../canvas/screen-space.ts";
import type { Description, EditableText } from "../controls/accessibility.ts";
import type { Control } from "../controls/control.ts";
import { canFocus } from "../controls/focus-order.ts";
import { ownArea } from "../controls/own-area.ts";
import { mappedBox, type Rect } from "../properties/geometry.ts";
import { watch } from "../reactive/watch.ts";
import { isInternal } from "../tree/node-state.ts";
import { familiesOf } from "./fonts.ts";
import { clipOf } from "../canvas/picking.ts";
import { linePitch } from "../resources/text-measurer.ts";

/** Elements with these roles hold those of the control's parts, and so have no place of their own. */
export const GROUPING_ROLES = new Set(["menu", "menubar", "tablist"]);

export function describe(control: Control): Description & { readonly name: string } {
  const description = control[hook.describe]?.() ?? { role: "group" };
  return { ...description, name: control.accessibleName || description.name || control.tooltipText };
}

/** Whether a control is a part of a list box, whose element holds those of its parts and yet has a place of its own. */
export function isInList(control: Control): boolean {
  return isInternal(control) && describe(control.parent as Control).role === "listbox";
}

/** The CSS that lays an element over an area of a control, in a host that is in the screen's space or in its list's. */
function placement(control: Control, area: Rect): string {
  const [origin, right, down] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([x = 0, y = 0]) =>
    isInList(control)
      ? { x: control.rect.x + x, y: control.rect.y + y }
      : toScreen(control, { x: area.x + x, y: area.y + y }),
  );
  if (!origin || !right || !down) return "";
  const matrix = [
    right.x - origin.x,
    right.y - origin.y,
    down.x - origin.x,
    down.y - origin.y,
    origin.x,
    origin.y,
  ];
  return `position:absolute;left:0;top:0;width:${area.width}px;height:${area.height}px;transform-origin:0 0;transform:matrix(${matrix.join()});`;
}

/** Like `placement`, for an element that holds others. It is not positioned, so that it does not shift them. */
function frame({ x, y, width, height }: Rect): string {
  return `float:left;margin:${y}px -1e4px -1e4px ${x}px;width:${width}px;height:${height}px`;
}

/** What the scroll boxes around an input cut off it. */
function clipping(control: Control, area: Rect): string {
  const cut = [0, 0, 0, 0];
  for (const item of canvasChain(control).slice(1)) {
    const clip = clipOf(item);
    if (!clip) continue;
    // A field that is turned in its box is cut to the upright area around the box.
    const from = mappedBox(clip, (corner) => control.toLocal(item.toGlobal(corner)));
    const to = { x: from.x + from.width, y: from.y + from.height };
    [from.y - area.y, area.x + area.width - to.x, area.y + area.height - to.y, from.x - area.x].forEach(
      (amount, i) => (cut[i] = Math.max(cut[i] ?? 0, amount)),
    );
  }
  return `clip-path:inset(${cut.map((amount) => `${amount}px`).join(" ")});`;
}

function inputStyle(control: Control, { area, font, color, isMultiline }: EditableText): string {
  // Unless it has the focus, the canvas draws the text. It takes the pointer only where the canvas says that it is on top.
  const isLive = control.hasFocus || control.isHovered;
  return `${placement(control, area)}${clipping(control, area)}margin:0;padding:0;border:0;outline:0;background:none;box-shadow:none;
    font-size:${font.size}px;font-weight:${font.weight ?? 400};line-height:${isMultiline ? `${linePitch(font)}px` : "normal"};text-align:left;resize:none;tab-size:1;scrollbar-width:none;color:${color};opacity:${control.hasFocus ? 1 : 0};pointer-events:${isLive ? "auto" : "none"}`;
}

function setAttribute(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined || value === "") element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

type TextInput = HTMLInputElement | HTMLTextAreaElement;

function updateInput(input: TextInput, editable: EditableText, isDisabled: boolean): void {
  const { text, placeholder = "", isSecret, isReadOnly = false, isNumeric, maxLength, font } = editable;
  if (!editable.isMultiline) setAttribute(input, "type", isSecret ? "password" : "text");
  Object.assign(input, {
    placeholder,
    readOnly: isReadOnly,
    disabled: isDisabled,
    inputMode: isNumeric ? "decimal" : "text",
  });
  setAttribute(input, "maxlength", maxLength || undefined);
  input.style.fontFamily = familiesOf(font);
  if (input.value !== text) {
    // Code has changed the text. The caret stays where it was, or at the end if it was there.
    const { selectionStart, selectionEnd, value } = input;
    input.value = text;
    if (input.matches(":focus") && selectionStart !== value.length)
      input.setSelectionRange(selectionStart, selectionEnd);
  }
  if (editable.scrollTop !== undefined) input.scrollTop = editable.scrollTop;
}

/** Makes the element that stands for a control in the page, and keeps it up to date until `stop`. */
export function mirrorElement(control: Control): { element: HTMLElement; stop(): void } {
  const field = describe(control).editable;
  const element: HTMLElement = document.createElement(
    field ? (field.isMultiline ? "textarea" : "input") : "div",
  );
  if (field) {
    const onScroll = (): void => describe(control).editable?.scrolled?.(element.scrollTop);
    Object.assign(element, { autocomplete: "off", spellcheck: false, dir: "auto" });
    element.addEventListener(
      "input",
      () => (describe(control).editable?.edited((element as TextInput).value), onScroll()),
    );
    element.addEventListener("scroll", onScroll);
  } else {
    element.addEventListener("click", ({ target }) => target === element && describe(control).activate?.());
  }

  function read():
    | { description: ReturnType<typeof describe>; style: string; isFocusable: boolean }
    | undefined {
    if (!control.isVisibleInTree) return undefined;
    const description = describe(control);
    const { role = "", editable, states } = description;
    // Plain text needs no place, and so costs nothing when its label moves.
    const style = editable
      ? inputStyle(control, editable)
      : states?.modal
        ? frame(control.rect)
        : GROUPING_ROLES.has(role)
          ? ""
          : role === ""
            ? "position:absolute;opacity:0"
            : `${placement(control, ownArea(control))}opacity:0`;
    return { description, style, isFocusable: canFocus(control) };
  }
  const stop = watch(
    read,
    (state) => {
      element.hidden = !state;
      if (!state) return;
      const { role, name, id, states = {}, editable } = state.description;
      element.style.cssText = `outline:0;${state.style}`;
      setAttribute(element, "role", role);
      setAttribute(element, "id", id);
      setAttribute(element, "tabindex", state.isFocusable ? 0 : role && -1);
      for (const [key, value] of Object.entries(states)) setAttribute(element, `aria-${key}`, value);
      // A screen reader speaks the text of an alert, and not its label.
      if (role !== "alert" && (role ?? editable)) setAttribute(element, "aria-label", name);
      else element.textContent = name;
      if (editable) updateInput(element as TextInput, editable, states.disabled === true);
    },
    { owner: control, immediate: true },
  );
  return { element, stop };
}
