import { CanvasTextMetrics, type Application, type Container } from "pixi.js";
import { ref } from "../reactive/ref.ts";
import { TEXT_MEASURER, type SceneTree } from "../tree/scene-tree.ts";
import { createTextMeasurer } from "./measure-text.ts";

/** Beyond this, text is scaled up rather than drawn larger. */
const MAX_MAGNIFICATION = 4;

/** Keeps a mounted tree's text sharp, and measured in the font that it is drawn in. */
export class TextQuality {
  /** How many pixels of texture a text has for each unit of the tree's space. */
  readonly resolution = ref(1);
  /** Goes up when a font has arrived. */
  readonly fontChanges = ref(0);
  readonly #app: Application;
  readonly #root: Container;
  readonly #tree: SceneTree;
  #fontCount = document.fonts.size;

  constructor(tree: SceneTree, app: Application, root: Container, signal: AbortSignal) {
    this.#app = app;
    this.#root = root;
    this.#tree = tree;
    const headless = tree[TEXT_MEASURER].value;
    tree[TEXT_MEASURER].value = createTextMeasurer();
    document.fonts.addEventListener("loadingdone", () => this.#measureAgain(), { signal });
    signal.addEventListener("abort", () => (tree[TEXT_MEASURER].value = headless));
    this.update();
  }

  /** Call before each frame. */
  update(): void {
    const { a, b } = this.#root.getGlobalTransform();
    // In powers of two, because each change draws every text again.
    const magnification = Math.min(
      MAX_MAGNIFICATION,
      Math.max(1, 2 ** Math.ceil(Math.log2(Math.hypot(a, b)) - 0.01)),
    );
    this.resolution.value = this.#app.renderer.resolution * magnification;
    // A font that is added when it has already loaded, as Pixi's own loader does, fires no event.
    if (this.#fontCount !== document.fonts.size) this.#measureAgain();
  }

  #measureAgain(): void {
    CanvasTextMetrics.clearMetrics();
    this.#fontCount = document.fonts.size;
    this.#tree[TEXT_MEASURER].value = createTextMeasurer();
    this.fontChanges.value++;
  }
}
