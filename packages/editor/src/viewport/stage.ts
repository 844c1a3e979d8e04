import { Application, Container, Sprite, Texture } from "pixi.js";
import { ref, watch } from "#core/index.js";
import { eventsOf, isProcessing, onFlushed, resizeRenderer } from "#core/inner/index.js";
import { mount, type Mount } from "#core/pixi.js";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";

const OPAQUE_LENGTH = "#rrggbb".length;

/** The Pixi side of the viewport. It draws a frame when something has changed, and none while nothing does. */
export class Stage {
  /** Goes up with each frame, for what is drawn over the canvas. */
  readonly frames = ref(0);
  readonly #bench: Workbench;
  readonly #app = new Application();
  readonly #world = new Container();
  #edited: Mount | undefined;
  #frame: number | undefined;
  #releaseGuard: (() => void) | undefined;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  async start(canvas: HTMLCanvasElement): Promise<void> {
    const { projection, playing, settings, signal } = this.#bench;
    const app = this.#app;
    await app.init({
      canvas,
      autoStart: false,
      backgroundAlpha: 0,
      antialias: true,
      autoDensity: true,
      resolution: devicePixelRatio,
      preference: "webgl",
      preserveDrawingBuffer: true,
    });
    if (signal.aborted) return app.destroy();
    // Both would otherwise ask for animation frames for ever. Textures are counted, so need no periodic collection.
    app.renderer.scheduler.destroy();
    app.renderer.events.setTargetElement(null as unknown as HTMLElement);
    app.stage.addChild(this.#world);
    const background = this.#world.addChild(new Sprite(Texture.WHITE));
    this.#edited = mount(projection.tree, app, { parent: this.#world, input: false, fitScreen: false });
    app.renderer.runners.postrender.add({ postrender: () => this.frames.value++ });

    const camera = cameraOf(this.#bench);
    const stops = [
      onFlushed(() => this.#requestFrame()),
      watch(
        camera.size,
        ({ x, y }) => (
          resizeRenderer(app.renderer, { x: Math.max(1, x), y: Math.max(1, y) }, devicePixelRatio),
          app.render()
        ),
        { immediate: true },
      ),
      watch(
        () => camera.view,
        () => this.#aim(),
        { immediate: true },
      ),
      // The page has the same colour behind the canvas, but a node can blend only with what is in the canvas.
      watch(
        () => ({ size: camera.screen, color: projection.root && settings.current.background }),
        ({ size, color }) => {
          background.visible = color?.length === OPAQUE_LENGTH;
          background.tint = color ?? 0;
          background.setSize(size.width, size.height);
        },
        { immediate: true },
      ),
      watch(playing.game, () => this.#updateTicker()),
    ];
    eventsOf(projection.tree).on("processing", () => this.#updateTicker());
    this.#updateTicker();
    this.#requestFrame();
    canvas.addEventListener("webglcontextrestored", () => this.#remount(), { signal });
    signal.addEventListener("abort", () => {
      for (const stop of stops) stop();
      cancelAnimationFrame(this.#frame ?? 0);
      this.#edited?.unmount();
      app.destroy(false, { children: true });
    });
  }

  #requestFrame(): void {
    if (this.#frame !== undefined || this.#app.ticker.started) return;
    this.#frame = requestAnimationFrame(() => {
      this.#app.render();
      this.#frame = undefined;
    });
  }

  #aim(): void {
    const { x, y, zoom } = cameraOf(this.#bench).view;
    this.#world.position.set(Math.round(x), Math.round(y));
    this.#world.scale.set(zoom);
  }

  /** Text is drawn into textures that a lost context takes with it. */
  #remount(): void {
    this.#edited?.unmount();
    this.#edited = mount(this.#bench.projection.tree, this.#app, {
      parent: this.#world,
      input: false,
      fitScreen: false,
    });
    this.#aim();
    this.#requestFrame();
  }

  #updateTicker(): void {
    if (this.#bench.signal.aborted) return;
    const isAnimated = !this.#bench.playing.game.value && isProcessing(this.#bench.projection.tree);
    this.#releaseGuard?.();
    this.#releaseGuard = isAnimated ? this.#bench.hangGuard.hold() : undefined;
    if (isAnimated) this.#app.start();
    else this.#app.stop();
  }
}
