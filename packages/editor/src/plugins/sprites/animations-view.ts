import {
  AnimatedSprite2D,
  computed,
  effect,
  ref,
  SpriteFrames,
  untracked,
  type SpriteAnimation,
} from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { button, freeName, replaceControls, nameInput } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import { frameStrip } from "./frame-strip.ts";
import { picture, scaleToFit } from "./picture.ts";
import { slicer } from "./slicer.ts";

export type Animations = ReadonlyMap<string, SpriteAnimation>;

const EMPTY: SpriteAnimation = { frames: [], durations: [], fps: 10, loop: true };
const PREVIEW = { x: 128, y: 128 };

/** Plays one animation, over and over. */
function preview(
  editor: Editor,
  animation: () => SpriteAnimation | undefined,
): { element: HTMLElement; cleanup: Cleanup } {
  const spriteFrames = new SpriteFrames();
  const sprite = new AnimatedSprite2D({
    spriteFrames,
    textureFilter: "nearest",
    position: { x: PREVIEW.x / 2, y: PREVIEW.y / 2 },
  });
  const { element, tree, cleanup } = picture(editor, sprite, PREVIEW);
  const stop = effect(() => {
    const shown = animation() ?? EMPTY;
    const scale = Math.min(8, ...shown.frames.map((frame) => scaleToFit(frame?.size ?? PREVIEW, PREVIEW)));
    spriteFrames.animations = new Map([["shown", { ...shown, loop: true }]]);
    sprite.scale = { x: scale, y: scale };
  });
  let last = performance.now();
  const timer = setInterval(() => tree.process(Math.min(100, -last + (last = performance.now())) / 1000), 16);
  Object.assign(element, { role: "img", ariaLabel: "Preview" });
  return { element, cleanup: () => (clearInterval(timer), stop(), cleanup()) };
}

/** The animations of a `SpriteFrames`: a list, a preview, the frames, and a sheet to cut more from. Without `commit`, it only shows them. */
export function animationsView(
  editor: Editor,
  body: HTMLElement,
  animations: () => Animations,
  commit?: (animations: Animations) => void,
): Cleanup {
  const wanted = ref("");
  const name = computed(() =>
    animations().has(wanted.value) ? wanted.value : animations().keys().next().value,
  );
  const current = (): SpriteAnimation | undefined => animations().get(name.value ?? "");
  const change = (values: Partial<SpriteAnimation>): void =>
    commit?.(new Map(animations()).set(name.value ?? "default", { ...(current() ?? EMPTY), ...values }));

  const list = html("div", { className: "tm-sprite-list", role: "group", ariaLabel: "Animations" });
  const naming = html("span");
  const fps = html("input", { className: "tm-input", type: "number", min: "0.01", max: "1000", step: "any" });
  const loop = html("input", { type: "checkbox", onchange: () => change({ loop: loop.checked }) });
  fps.onchange = () => fps.reportValidity() && fps.valueAsNumber > 0 && change({ fps: fps.valueAsNumber });
  const settings = html(
    "fieldset",
    { className: "tm-inline" },
    naming,
    html("label", { className: "tm-inline" }, "FPS", fps),
    html("label", { className: "tm-inline" }, loop, "Loop"),
  );
  let isNew = false;
  function add(): void {
    isNew = true;
    commit?.(new Map(animations()).set((wanted.value = freeName("animation", animations())), EMPTY));
  }
  const remove = button(
    "Remove",
    () => commit?.(new Map([...animations()].filter(([other]) => other !== name.value))),
    { ariaLabel: "Remove animation" },
  );
  const tools = html(
    "div",
    { className: "tm-inline", hidden: !commit },
    button("Add", add, { ariaLabel: "Add animation" }),
    remove,
  );
  const [middle, sheet, playing] = [
    html("div", {}, settings),
    html("div", { className: "tm-sprite-slicer" }),
    preview(editor, current),
  ];
  body.append(
    html("div", { className: "tm-sprite-editor" }, html("div", {}, list, tools), middle, playing.element),
  );

  const cleanups = [
    playing.cleanup,
    frameStrip(editor, middle, current, commit && change),
    effect(() => {
      const buttons = [...animations().keys()].map((each) =>
        button(each, () => (wanted.value = each), {
          className: "tm-flat",
          ariaLabel: each,
          ariaPressed: String(each === name.value),
        }),
      );
      replaceControls(list, buttons);
      settings.disabled = remove.disabled = !commit || !current();
      const rate = String(Number((current() ?? EMPTY).fps.toPrecision(4)));
      // Only when it is another, or an edit elsewhere would wipe what is being typed.
      if (rate !== fps.defaultValue) fps.value = fps.defaultValue = rate;
      loop.checked = current()?.loop ?? true;
    }),
    effect(() => {
      const input = nameInput(
        name.value ?? "",
        animations,
        (renamed, to) => ((wanted.value = to), commit?.(renamed)),
      );
      replaceControls(naming, [input]);
      if (isNew) queueMicrotask(() => (input.focus(), input.select()));
      isNew = false;
    }),
  ];
  if (commit) {
    const example = untracked(() =>
      [...animations().values()].flatMap(({ frames }) => frames).findLast((frame) => frame?.atlas),
    );
    cleanups.push(
      slicer(editor, body.appendChild(sheet), example, (frames) =>
        change({ frames: [...(current()?.frames ?? []), ...frames] }),
      ),
    );
  }
  return () => cleanups.forEach((cleanup) => cleanup());
}
