import { effect, ref } from "toolmode";
import type { Editor, Field } from "toolmode/editor";
import { colorAt, type Gradient, type Stop } from "./gradient.js";

const CHECKERS = "repeating-conic-gradient(#999 0 25%, #ddd 0 50%) 0 0 / 10px 10px";
const BAR = "flex: 1; height: 18px; border-radius: 3px; box-shadow: inset 0 0 0 1px #0005";
const KNOB = `position: absolute; top: -3px; width: 10px; height: 24px; margin-left: -5px; box-sizing: border-box;
  border: 2px solid white; border-radius: 3px; cursor: ew-resize`;

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: HTMLElement,
  tag: Tag,
  style: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.style.cssText = style;
  return element;
}

function toCss(stops: Gradient): string {
  return `linear-gradient(to right, ${[stops[0]!, ...stops].map(({ at, color }) => `${color} ${at * 100}%`).join()}), ${CHECKERS}`;
}

/** A bar with a knob for each stop, and the colour of the chosen stop beside it. */
function mountField(element: HTMLElement, field: Field): () => void {
  const row = add(
    element,
    "div",
    "display: flex; flex: 1; gap: 12px; align-items: center; min-height: 24px; padding-left: 5px",
  );
  const bar = add(row, "div", `${BAR}; position: relative; cursor: copy; touch-action: none`);
  const swatch = add(
    row,
    "input",
    "flex: none; width: 24px; height: 26px; padding: 0; border: 0; background: none",
  );
  Object.assign(swatch, { type: "color", ariaLabel: "Color of the stop" });
  Object.assign(bar, { id: field.inputId, tabIndex: 0, role: "slider", ariaLabel: field.info.label });
  bar.title =
    "Click to add a stop, and drag to move it.\nKeys: ← → move, ↑ ↓ choose, Insert adds, Delete removes.";

  const chosen = ref(0);
  const stops = (): Gradient => field.value as Gradient;
  const index = (): number => Math.min(chosen.value, stops().length - 1);
  const others = (): Gradient => stops().toSpliced(index(), 1);
  /** Puts a stop among the others, and makes it the chosen one. */
  function placed(rest: Gradient, { at, color }: Stop): Gradient {
    const stop = { at: Math.round(100 * Math.min(1, Math.max(0, at))) / 100, color };
    chosen.value = rest.filter((other) => other.at <= stop.at).length;
    return rest.toSpliced(chosen.value, 0, stop);
  }
  const placeOf = (event: PointerEvent): number =>
    (event.clientX - bar.getBoundingClientRect().left) / bar.offsetWidth;

  let dragged: { rest: Gradient; color: string } | undefined;
  bar.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    const knob = [...bar.children].indexOf(event.target as Element);
    if (knob >= 0) chosen.value = knob;
    dragged =
      knob >= 0
        ? { rest: others(), color: stops()[knob]!.color }
        : { rest: stops(), color: colorAt(stops(), placeOf(event)) };
    if (knob < 0) field.preview(placed(dragged.rest, { at: placeOf(event), color: dragged.color }));
    bar.setPointerCapture(event.pointerId);
  });
  bar.addEventListener("pointermove", (event) => {
    if (dragged) field.preview(placed(dragged.rest, { at: placeOf(event), color: dragged.color }));
  });
  bar.addEventListener("lostpointercapture", () => {
    if (dragged) field.commit();
    dragged = undefined;
  });

  const move = (by: number): void => {
    const { at, color } = stops()[index()]!;
    field.commit(placed(others(), { at: at + by, color }));
  };
  const keys: Record<string, () => void> = {
    ArrowLeft: () => move(-0.01),
    ArrowRight: () => move(0.01),
    ArrowDown: () => (chosen.value = Math.max(0, index() - 1)),
    ArrowUp: () => (chosen.value = index() + 1),
    Delete: () => stops().length > 1 && field.commit(others()),
    Insert() {
      const at = (stops()[index()]!.at + (stops()[index() + 1] ?? stops()[index() - 1] ?? { at: 1 }).at) / 2;
      field.commit(placed(stops(), { at, color: colorAt(stops(), at) }));
    },
  };
  bar.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && dragged) {
      dragged = undefined;
      field.cancel();
    } else if (Object.hasOwn(keys, event.key)) keys[event.key]!();
    else return;
    // Otherwise the editor would also take Delete, and delete the node.
    event.preventDefault();
    event.stopPropagation();
  });

  // The browser's colour input has no alpha, so the stop keeps the one that it has.
  const recolored = (): Gradient => {
    const { at, color } = stops()[index()]!;
    return stops().with(index(), { at, color: swatch.value + color.slice(7) });
  };
  swatch.addEventListener("input", () => field.preview(recolored()));
  swatch.addEventListener("change", () => field.commit(recolored()));

  return effect(() => {
    bar.style.background = toCss(stops());
    bar.ariaValueNow = String(Math.round(stops()[index()]!.at * 100));
    bar.ariaValueText = `Stop ${index() + 1} of ${stops().length}, at ${bar.ariaValueNow}%`;
    swatch.value = stops()[index()]!.color.slice(0, 7);
    bar.replaceChildren();
    for (const [i, { at, color }] of stops().entries()) {
      const ring = i === index() ? "2px var(--tm-accent)" : "1px #0008";
      add(bar, "span", `${KNOB}; left: ${at * 100}%; background: ${color}; box-shadow: 0 0 0 ${ring}`);
    }
  });
}

export default function gradientField(editor: Editor): void {
  editor.addField({
    matches: (info) => info.kind === "gradient",
    mount: mountField,
    mountCell(element, cell) {
      const bar = add(element, "div", BAR);
      bar.role = "img";
      return effect(() => {
        const stops = cell.value as Gradient;
        bar.style.background = toCss(stops);
        bar.ariaLabel = stops.map((stop) => stop.color).join(" to ");
      });
    },
  });
}
