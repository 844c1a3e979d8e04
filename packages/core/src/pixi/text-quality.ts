import type { Application, Container } from "pixi.js";
import { ref } from "../reactive/ref.ts";
import { TEXT_MEASURER, type SceneTree } from "../tree/scene-tree.ts";
import { forgetMeasurements, measureLine } from "./measure-text.ts";
import { watch } from "../reactive/watch.ts";
import { STAGE } from "../tree/tree-parts.ts";
import { SETTINGS } from "../tree/tree-settings.ts";
import { facesOf, whenLoaded } from "./fonts.ts";

/** Beyond this, text is scaled up rather than drawn larger. */
const MAX_MAGNIFICATION = 4;

/** Keeps a mounted tree's text sharp, and measured in the font that it is drawn in. */
export class TextQuality {
  /** How many pixels of texture a text has for each unit of the tree's space. */
  readonly resolution = ref(1);
  /** The same, for what a camera shows. */
  readonly worldResolution = ref(1);
  /** Goes up when a font has arrived. */
  readonly fontChanges = ref(0);
  readonly #app: Application;
  readonly #root: Container;
  readonly #tree: SceneTree;
  #fontCount = document.fonts.size;
  #faces: readonly FontFace[] = [];

  constructor(tree: SceneTree, app: Application, root: Container, signal: AbortSignal) {
    this.#app = app;
    this.#root = root;
    this.#tree = tree;
    const headless = tree[TEXT_MEASURER].value;
    tree[TEXT_MEASURER].value = measureLine;
    document.fonts.addEventListener("loadingdone", () => this.#measureAgain(), { signal });
    signal.addEventListener("abort", () => (tree[TEXT_MEASURER].value = headless));
    const stop = watch(
      () => facesOf(tree[SETTINGS].value),
      (faces) => this.#useFaces(faces, signal),
      { immediate: true },
    );
    signal.addEventListener("abort", stop);
    this.update();
  }

  /** Call before each frame. */
  update(): void {
    const { a, b } = this.#root.getGlobalTransform();
    const { x = 1, y = 1 } = this.#tree[STAGE]?.view.scale ?? {};
    this.resolution.value = this.#resolutionAt(Math.hypot(a, b));
    this.worldResolution.value = this.#resolutionAt(Math.hypot(a, b) * Math.max(x, y));
    // A font that is added when it has already loaded, as Pixi's own loader does, fires no event.
    if (this.#fontCount !== document.fonts.size) this.#measureAgain();
  }

  /** In powers of two, because each change draws every text again. */
  #resolutionAt(scale: number): number {
    return (
      this.#app.renderer.resolution *
      Math.min(MAX_MAGNIFICATION, Math.max(1, 2 ** Math.ceil(Math.log2(scale) - 0.01)))
    );
  }

  /** The faces stay in the page after unmounting, since another tree may be using them. */
  #useFaces(faces: readonly FontFace[], signal: AbortSignal): void {
    const before = this.#faces;
    if (faces.length === before.length && faces.every((face, i) => face === before[i])) return;
    for (const face of before) document.fonts.delete(face);
    for (const face of (this.#faces = faces)) document.fonts.add(face);
    this.#measureAgain();
    if (faces.some(({ status }) => status !== "loaded"))
      void whenLoaded(faces).then(() => signal.aborted || this.#measureAgain());
  }

  #measureAgain(): void {
    forgetMeasurements();
    this.#fontCount = document.fonts.size;
    // A new function, so that whatever has measured text runs again.
    this.#tree[TEXT_MEASURER].value = (line, font) => measureLine(line, font);
    this.fontChanges.value++;
  }
}
