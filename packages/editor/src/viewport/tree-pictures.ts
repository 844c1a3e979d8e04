import { Application, Container } from "pixi.js";
import { watch, type SceneTree } from "#core/index.js";
import { detached, onFlushed, resizeRenderer } from "#core/inner/index.js";
import { mount, type Mount } from "#core/pixi.js";
import type { Cleanup } from "../workbench/extension-points.ts";
import type { Workbench } from "../workbench/workbench.ts";

/** In pixels of the device. What lies beyond is cut off. */
const LONGEST_SIDE = 4096;

/** What is not drawn by then waits for the next frame, so that dragging a value stays smooth. */
const FRAME_MILLISECONDS = 10;

const side = (length: number): number => Math.min(Math.ceil(length), LONGEST_SIDE / devicePixelRatio);

interface Picture {
  readonly tree: SceneTree;
  readonly canvas: HTMLCanvasElement;
  readonly parent: Container;
  mounted?: Mount;
  isInView?: boolean;
}

/**
 * Shows the trees of plugins. A page may have only a few WebGL contexts, so one renderer draws them all in turn, and each
 * is copied to a plain canvas. Only those in view are drawn, and only after something has changed.
 */
export class TreePictures {
  readonly #bench: Workbench;
  readonly #pictures = new Map<Element, Picture>();
  /** Those that may have changed, in the order in which they have waited. */
  readonly #stale = new Set<Picture>();
  readonly #observer = new IntersectionObserver((entries) => this.#notice(entries), { rootMargin: "200px" });
  #starting: Promise<void> | undefined;
  #app: Application | undefined;
  #frame: number | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  add(element: HTMLElement, tree: SceneTree): Cleanup {
    if ([...this.#pictures.values()].some((other) => other.tree === tree))
      throw new Error("This tree is on show already. Give mountTree a second tree.");
    const canvas = element.appendChild(document.createElement("canvas"));
    const picture: Picture = { tree, canvas, parent: new Container() };
    this.#pictures.set(canvas, picture);
    this.#observer.observe(canvas);
    const stop = detached(() =>
      watch(
        () => tree.viewportSize,
        ({ x, y }) => {
          Object.assign(canvas.style, { display: "block", width: `${side(x)}px`, height: `${side(y)}px` });
        },
        { immediate: true },
      ),
    );
    void this.#bench.notices.attempt(async () => {
      await (this.#starting ??= this.#start());
      if (this.#pictures.has(canvas)) this.#mount(picture);
    });
    return () => {
      stop();
      this.#pictures.delete(canvas);
      this.#stale.delete(picture);
      this.#observer.unobserve(canvas);
      picture.mounted?.unmount();
      picture.parent.destroy();
      canvas.remove();
    };
  }

  async #start(): Promise<void> {
    const { signal } = this.#bench;
    const app = new Application();
    await app.init({
      width: 1,
      height: 1,
      autoStart: false,
      backgroundAlpha: 0,
      antialias: true,
      resolution: devicePixelRatio,
      preference: "webgl",
    });
    if (signal.aborted) return app.destroy();
    // Both would otherwise ask for animation frames for ever.
    app.renderer.scheduler.destroy();
    app.renderer.events.setTargetElement(null as unknown as HTMLElement);
    this.#app = app;
    const stop = onFlushed(() => this.#pictures.forEach((picture) => this.#invalidate(picture)));
    // Text is drawn into textures that a lost context takes with it.
    app.canvas.addEventListener("webglcontextrestored", () =>
      this.#pictures.forEach((each) => this.#mount(each)),
    );
    signal.addEventListener("abort", () => {
      stop();
      this.#observer.disconnect();
      cancelAnimationFrame(this.#frame ?? 0);
      this.#app = undefined;
      app.destroy();
    });
  }

  #mount(picture: Picture): void {
    if (!this.#app) return;
    picture.mounted?.unmount();
    picture.mounted = mount(picture.tree, this.#app, {
      parent: picture.parent,
      input: false,
      fitScreen: false,
    });
    this.#invalidate(picture);
  }

  #notice(entries: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const picture = this.#pictures.get(target);
      if (!picture) continue;
      picture.isInView = isIntersecting;
      this.#invalidate(picture);
    }
  }

  #invalidate(picture: Picture): void {
    if (picture.mounted && picture.isInView) this.#stale.add(picture);
    this.#requestFrame();
  }

  #requestFrame(): void {
    if (this.#frame !== undefined || this.#stale.size === 0 || !this.#app) return;
    this.#frame = requestAnimationFrame(() => {
      try {
        if (this.#app) this.#drawSome(this.#app);
      } finally {
        this.#frame = undefined;
        this.#requestFrame();
      }
    });
  }

  #drawSome({ renderer }: Application): void {
    const deadline = performance.now() + FRAME_MILLISECONDS;
    for (const picture of this.#stale) {
      if (performance.now() > deadline) return;
      this.#stale.delete(picture);
      const { tree, canvas, parent } = picture;

      const [x, y] = [side(tree.viewportSize.x), side(tree.viewportSize.y)];
      const { width, height } = renderer.screen;
      if (x > width || y > height || renderer.resolution !== devicePixelRatio)
        resizeRenderer(renderer, { x: Math.max(x, width), y: Math.max(y, height) }, devicePixelRatio);
      renderer.render(parent);
      canvas.width = Math.round(x * devicePixelRatio);
      canvas.height = Math.round(y * devicePixelRatio);
      canvas.getContext("2d")?.drawImage(renderer.canvas, 0, 0);
    }
  }
}
