import {
  CanvasItem,
  Container,
  Control,
  ref,
  type Node,
  type Rect,
  type Ref,
  type Vec2,
} from "#core/index.js";
import type { Camera, Tab } from "../workbench/tabs.ts";
import { fileEditorFor } from "../workbench/file-editors.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { boundsOf, boundsOfAll, drawnOutlineOf, globalBounds, outlineOf, toScene } from "./geometry.ts";

const MARGIN = 28;
const [MIN_ZOOM, MAX_ZOOM] = [0.02, 32];
/** A panel that is higher than this would cover much of the scene, so the view makes room for it. */
const TALL_PANEL = 200;
const HUGE = 8000;
const MANY_NODES = 2000;
const HOME: Camera = { x: MARGIN, y: MARGIN, zoom: 1 };

/** Pans and zooms the scene on show. Each tab keeps its own view. */
export class CameraControl {
  /** The size of the viewport's element. */
  readonly size: Ref<Vec2> = ref({ x: 0, y: 0 });
  readonly #bench: Workbench;
  #beforeSharing: { readonly tab: Tab; readonly camera: Camera | undefined } | undefined;
  #raised = 0;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  get view(): Camera {
    return this.#bench.tabs.staged?.camera.value ?? HOME;
  }

  set view({ x, y, zoom }: Camera) {
    const tab = this.#bench.tabs.staged;
    if (tab) tab.camera.value = { x, y, zoom };
  }

  /** The game's screen, in the scene's space. */
  get screen(): Rect {
    const { x, y } = this.#bench.settings.screenSize;
    return { x: 0, y: 0, width: x, height: y };
  }

  /** The part of the scene that is in the viewport. */
  get visibleArea(): Rect {
    const { view } = this;
    const { x, y } = this.size.value;
    return { ...toScene({ x: 0, y: 0 }, view), width: x / view.zoom, height: y / view.zoom };
  }

  /** While a file editor takes half the room, the scene is framed in the rest. Then it gets its own view back. */
  resize(size: Vec2): void {
    const { active, staged } = this.#bench.tabs;
    const isShared = active !== staged && fileEditorFor(this.#bench, active?.document.file)?.showsScene;
    const before = this.size.value;
    this.size.value = size;
    if (isShared && staged && !this.#beforeSharing) {
      this.#beforeSharing = { tab: staged, camera: staged.camera.value };
      this.frameContent();
    } else if (!isShared && this.#beforeSharing) {
      this.#beforeSharing.tab.camera.value = this.#beforeSharing.camera;
      this.#beforeSharing = undefined;
    } else if (
      staged?.camera.value &&
      size.x === before.x &&
      before.y > 0 &&
      size.y > 0 &&
      Math.abs(size.y - before.y) > TALL_PANEL
    )
      this.#makeRoom(before.y - size.y);
  }

  /** As a tall panel opens, the scene moves up into any room above the game's screen. It moves back when the panel closes. */
  #makeRoom(lost: number): void {
    const { view } = this;
    const most = lost > 0 ? view.y - MARGIN : this.#raised;
    const shift = Math.sign(lost) * Math.round(Math.max(0, Math.min(Math.abs(lost) / 2, most)));
    this.#raised += shift;
    this.view = { ...view, y: view.y - shift };
  }

  /** Keeps the scene's point under `at` where it is. */
  zoomTo(wanted: number, at: Vec2 = { x: this.size.value.x / 2, y: this.size.value.y / 2 }): void {
    const zoom = Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, wanted));
    const point = toScene(at, this.view);
    this.view = { x: at.x - point.x * zoom, y: at.y - point.y * zoom, zoom };
  }

  /** To the next power of two. */
  zoomStep(direction: -1 | 1): void {
    const level = Math.log2(this.view.zoom);
    this.zoomTo(2 ** (direction > 0 ? Math.floor(level + 0.01) + 1 : Math.ceil(level - 0.01) - 1));
  }

  frameSelection(): void {
    const bounds = boundsOfAll(this.#bench.selection.nodes);
    if (bounds) this.view = this.#fitting(bounds, 4);
    else this.frameContent();
  }

  /** Centres an area, unless enough of it is in view already. It zooms out only if the area would not fit. */
  reveal(area: Rect): void {
    const { visibleArea: shown } = this;
    const isInView = (axis: "x" | "y", length: "width" | "height"): boolean => {
      const end = Math.min(area[axis] + area[length], shown[axis] + shown[length]);
      return end - Math.max(area[axis], shown[axis]) >= Math.min(area[length], shown[length]) / 2;
    };
    if (shown.width * shown.height > 0 && !(isInView("x", "width") && isInView("y", "height")))
      this.view = this.#fitting(area, this.view.zoom);
  }

  /** Backgrounds and layouts that fill the screen say nothing of where to look, unless they are all there is. */
  frameContent(isFirst = false): void {
    const nodes = [...this.#bench.projection.instances.values()].map(({ node }) => node);
    // In a large scene, the containers speak for what they hold.
    const speakers = new Set<Node | null>(
      nodes.length < MANY_NODES
        ? []
        : nodes.filter((node) => node instanceof Container && !this.isBackdrop(node)),
    );
    const items = nodes.filter(
      (node): node is CanvasItem =>
        node instanceof CanvasItem &&
        !speakers.has(node.parent) &&
        node.isVisibleInTree &&
        !this.isBackdrop(node) &&
        (node instanceof Control || node.childCount === 0),
    );
    const bounds = boundsOf(items.flatMap((item) => [...outlineOf(item), ...drawnOutlineOf(item)]));
    const whole = bounds && bounds.width * bounds.height > 0 ? bounds : this.screen;
    // All of a huge map would be a blur, and slow to draw, so it opens at its top left.
    const isHuge = isFirst && Math.min(whole.width, whole.height) > HUGE;
    const shown = isHuge ? { ...this.screen, x: whole.x, y: whole.y } : whole;
    const { x, y, zoom } = this.#fitting(shown, 1);
    // What lies on the game's screen is shown with as much of that screen as fits.
    const along = (offset: number, axis: "x" | "y", length: "width" | "height"): number => {
      if (shown[axis] < 0 || shown[axis] + shown[length] > this.screen[length]) return offset;
      const spare = this.size.value[axis] - this.screen[length] * zoom;
      return Math.round(spare >= 2 * MARGIN ? spare / 2 : Math.min(MARGIN, Math.max(spare - MARGIN, offset)));
    };
    this.view = { x: along(x, "x", "width"), y: along(y, "y", "height"), zoom };
  }

  isBackdrop(node: Node): boolean {
    const bounds = node instanceof Control ? globalBounds(node) : undefined;
    return (
      !!bounds &&
      bounds.x <= 0 &&
      bounds.y <= 0 &&
      bounds.x + bounds.width >= this.screen.width &&
      bounds.y + bounds.height >= this.screen.height
    );
  }

  #fitting({ x, y, width, height }: Rect, maxZoom: number): Camera {
    const room = this.size.value;
    const zoom = Math.max(
      MIN_ZOOM,
      Math.min(maxZoom, (room.x - 2 * MARGIN) / width, (room.y - 2 * MARGIN) / height),
    );
    return {
      x: Math.round(room.x / 2 - (x + width / 2) * zoom),
      y: Math.round(room.y / 2 - (y + height / 2) * zoom),
      zoom,
    };
  }
}

const cameras = new WeakMap<Workbench, CameraControl>();

export function cameraOf(bench: Workbench): CameraControl {
  const camera = cameras.get(bench) ?? new CameraControl(bench);
  cameras.set(bench, camera);
  return camera;
}
