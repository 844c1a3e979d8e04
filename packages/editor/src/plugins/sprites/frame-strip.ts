import { Control, effect, ref, TextureRect, untracked, type SpriteAnimation } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { button, replaceControls } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import { picture } from "./picture.ts";

const [CELL, COLUMNS, MOST_SHOWN] = [52, 8, 400];

/** Shows the frames of an animation, to choose one and move it, lengthen it or take it out. */
export function frameStrip(
  editor: Editor,
  element: HTMLElement,
  animation: () => SpriteAnimation | undefined,
  change: ((values: Partial<SpriteAnimation>) => void) | undefined,
): Cleanup {
  const chosen = ref(-1);
  const holder = new Control({ textureFilter: "nearest" });
  const shown = picture(editor, holder, { x: CELL * COLUMNS, y: CELL });
  const cells = shown.element.appendChild(
    html("div", { className: "tm-sprite-cells", role: "group", ariaLabel: "Frames" }),
  );
  type Entry = readonly [SpriteAnimation["frames"][number], number];
  function rearrange(edit: (entries: Entry[], index: number) => number): void {
    const { frames = [], durations = [] } = animation() ?? {};
    const entries = frames.map((frame, i): Entry => [frame, durations[i] ?? 1]);
    chosen.value = edit(entries, chosen.value);
    const lengths = entries.map(([, duration]) => duration);
    change?.({
      frames: entries.map(([frame]) => frame),
      durations: lengths.slice(0, lengths.findLastIndex((each) => each !== 1) + 1),
    });
  }
  const move = (step: number) => (): void =>
    rearrange((entries, i) => {
      const to = Math.max(0, Math.min(i + step, entries.length - 1));
      entries.splice(to, 0, ...entries.splice(i, 1));
      return to;
    });
  const duration = html("input", { className: "tm-input", type: "number", min: "0.01", step: "any" });
  duration.onchange = () =>
    duration.valueAsNumber > 0 &&
    rearrange((entries, i) => (entries.splice(i, 1, [entries[i]?.[0] ?? null, duration.valueAsNumber]), i));
  const tools = html(
    "fieldset",
    { className: "tm-inline", hidden: !change },
    button("←", move(-1), { ariaLabel: "Move the frame earlier" }),
    button("→", move(1), { ariaLabel: "Move the frame later" }),
    button("Remove frame", () =>
      rearrange((entries, i) => (entries.splice(i, 1), Math.min(i, entries.length - 1))),
    ),
    html("label", { className: "tm-inline" }, "Lasts ×", duration),
  );
  element.append(html("div", { className: "tm-sprite-strip" }, shown.element), tools);
  const stops = [
    effect(() => {
      const frames = animation()?.frames.slice(0, MOST_SHOWN) ?? [];
      const placeOf = (i: number): { x: number; y: number } => ({
        x: (i % COLUMNS) * CELL,
        y: Math.floor(i / COLUMNS) * CELL,
      });
      shown.tree.viewportSize = {
        x: CELL * COLUMNS,
        y: CELL * Math.max(1, Math.ceil(frames.length / COLUMNS)),
      };
      untracked(() => holder.children.forEach((child) => child.free()));
      const buttons = frames.map((texture, i) => {
        const { x, y } = placeOf(i);
        holder.addChild(
          new TextureRect({
            texture,
            stretch: "fit",
            position: { x: x + 2, y: y + 2 },
            size: { x: CELL - 4, y: CELL - 4 },
          }),
        );
        const cell = button(String(i), () => (chosen.value = i), {
          className: "",
          ariaLabel: `Frame ${i}`,
          ariaPressed: String(chosen.value === i),
        });
        cell.style.cssText = `left:${x}px;top:${y}px;width:${CELL}px;height:${CELL}px`;
        return cell;
      });
      replaceControls(cells, buttons);
      tools.disabled = chosen.value < 0 || chosen.value >= frames.length;
      duration.value = String(animation()?.durations[chosen.value] ?? 1);
    }),
    shown.cleanup,
  ];
  return () => stops.forEach((stop) => stop());
}
