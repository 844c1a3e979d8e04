import {
  effect,
  prop,
  ref,
  Sprite2D,
  Texture2D,
  untracked,
  type Rect,
  type Ref,
  type Vec2,
} from "#core/index.js";
import type { Cleanup, Editor, ValueField } from "../../public.ts";
import { html } from "../shared/html.ts";
import { picture, scaleToFit } from "./picture.ts";

const ROOM = { x: 430, y: 240 };
/** More buttons than this would be too small to click. */
const MOST_CELLS = 4096;

/** The cells of a grid, row by row. `gap` is between cells, and `margin` around them all. */
export function cellsOf(size: Vec2, grid: Vec2, margin: number, gap: number): Rect[] {
  const side = (axis: keyof Vec2): number =>
    Math.floor((size[axis] - 2 * margin - gap * (grid[axis] - 1)) / grid[axis]);
  const [width, height] = [side("x"), side("y")];
  if (width < 1 || height < 1 || grid.x * grid.y > MOST_CELLS) return [];
  return Array.from({ length: grid.x * grid.y }, (_, i) => ({
    x: margin + (i % grid.x) * (width + gap),
    y: margin + Math.floor(i / grid.x) * (height + gap),
    width,
    height,
  }));
}

/** The grid that a frame was cut by, or else one of square cells. */
function likelyGrid({ size }: Texture2D, region?: Rect): Vec2 {
  const side = Math.min(size.x, size.y) || 1;
  const count = (length: number, cell = side): number =>
    Math.max(1, Math.min(64, Math.round(length / (cell || side))));
  return { x: count(size.x, region?.width), y: count(size.y, region?.height) };
}

/** Shows a sheet under a grid. A click on a cell, or with Shift on the last of a run, gives frames to `add`. */
export function slicer(
  editor: Editor,
  element: HTMLElement,
  example: Texture2D | null | undefined,
  add: (frames: Texture2D[]) => void,
): Cleanup {
  const sheet = ref(example?.atlas ?? null);
  const grid = ref(sheet.value ? likelyGrid(sheet.value, example?.region) : { x: 1, y: 1 });
  const [margin, gap] = [ref(0), ref(0)];
  const [fields, cells] = [
    html("div"),
    html("div", { className: "tm-sprite-cells", role: "group", ariaLabel: "Cells of the sheet" }),
  ];
  const hint = html("p", { className: "tm-hint" });
  const sprite = new Sprite2D({ centered: false, textureFilter: "nearest" });
  const shown = picture(editor, sprite, ROOM);
  const mount = <Value>(field: ValueField<Value>): Cleanup =>
    editor.mountField(fields.appendChild(html("div")), field);
  const whole = (label: string, value: Ref<number>): Cleanup =>
    mount({
      label,
      property: prop.int(0, { min: 0 }),
      get: () => value.value,
      set: (to) => (value.value = to),
    });
  const count = (label: string, axis: keyof Vec2): Cleanup =>
    mount({
      label,
      property: prop.int(1, { min: 1, max: 256 }),
      get: () => grid.value[axis],
      set: (to) => (grid.value = { ...grid.value, [axis]: to }),
    });
  function choose(texture: Texture2D | null): void {
    sheet.value = texture;
    if (texture) grid.value = likelyGrid(texture);
  }
  let last = -1;
  shown.element.append(cells);
  element.append(html("div", {}, fields, hint), shown.element);
  const cleanups = [
    mount({ label: "Sheet", property: prop.texture(), get: () => sheet.value, set: choose }),
    count("Columns", "x"),
    count("Rows", "y"),
    whole("Margin", margin),
    whole("Gap", gap),
    shown.cleanup,
    effect(() => {
      const atlas = sheet.value;
      const size = atlas?.size ?? { x: 0, y: 0 };
      const [scale, regions] = [scaleToFit(size, ROOM), cellsOf(size, grid.value, margin.value, gap.value)];
      Object.assign(sprite, { texture: atlas, scale: { x: scale, y: scale } });
      hint.textContent = regions[0]
        ? `Cells of ${regions[0].width} × ${regions[0].height}. Click one to add it, or Shift-click to add all up to it.`
        : atlas
          ? "The grid is too fine for this sheet."
          : "Choose the image to cut frames from.";
      const buttons = regions.map(({ x, y, width, height }, i) => {
        const cell = html("button", { type: "button", ariaLabel: `Cell ${i}` });
        cell.style.cssText = `left:${x * scale}px;top:${y * scale}px;width:${width * scale}px;height:${height * scale}px`;
        cell.onclick = ({ shiftKey }) => {
          const run = regions.slice(shiftKey && last < i ? last + 1 : i, i + 1);
          last = i;
          untracked(() =>
            add(
              run.map((region) => (regions.length === 1 && atlas ? atlas : new Texture2D({ atlas, region }))),
            ),
          );
        };
        return cell;
      });
      cells.replaceChildren(...buttons);
    }),
  ];
  return () => cleanups.forEach((cleanup) => cleanup());
}
