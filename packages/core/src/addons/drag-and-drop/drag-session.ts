import {
  announce,
  callDeferred,
  Container,
  Control,
  controlAt,
  fromScreen,
  hook,
  isBehindModal,
  paint,
  prop,
  ref,
  ScrollContainer,
  showOnTop,
  toScreen,
  watch,
  type Input,
  type KeyInput,
  type Node,
  type Paint,
  type Rect,
  type SceneTree,
  type Vec2,
} from "../../public.ts";
import type { DragOptions, DragStep } from "./drag-source.ts";
import { dragRef } from "./drag.ts";
import { allLandings, centerOf, landingAt, type Landing } from "./drop-target.ts";
import { likenessOf } from "../shared/likeness.ts";

/** A scroll box scrolls while something is dragged this near to its edge, at up to this many pixels a second. */
const EDGE = 28;
const SCROLL_SPEED = 600;
const DIRECTIONS = new Map<string, readonly [keyof Vec2, keyof Vec2, number]>([
  ["ArrowLeft", ["x", "y", -1]],
  ["ArrowRight", ["x", "y", 1]],
  ["ArrowUp", ["y", "x", -1]],
  ["ArrowDown", ["y", "x", 1]],
]);

function inEnglish(step: DragStep, name: string): string {
  if (step === "pickedUp") return `Picked up ${name}. Arrows choose a place, Space drops it, Escape cancels.`;
  return step === "over"
    ? `Over ${name}.`
    : step === "dropped"
      ? `Dropped on ${name}.`
      : `${name} was put back.`;
}

function around(node: Node | null | undefined): Node[] {
  return node ? [node, ...around(node.parent)] : [];
}

function pictureOf(source: Control, { x, y, width, height }: Rect): Control {
  const picture = new Control({ size: { x: width, y: height }, clipContents: !!source[hook.dragArea] });
  const likeness = picture.addChild(likenessOf(source));
  Object.assign(likeness, { position: { x: -x, y: -y }, rotation: 0, scale: { x: 1, y: 1 } });
  return picture;
}

/** How a drag began: where the source was taken hold of, in its own space, and whether by the keyboard. */
export interface Grip {
  readonly point: Vec2;
  /** The part of the source that is dragged. */
  readonly area: Rect;
  readonly isByKeys: boolean;
}

/** One drag, and the picture that follows it. A pointer that drags is captured by it. */
export class DragSession extends Control.exporting({ focusStyle: prop.style() }) {
  static override name = "DragPreview";

  readonly isByKeys: boolean;
  readonly #source: Control;
  readonly #tree: SceneTree;
  readonly #data: unknown;
  readonly #options: DragOptions;
  readonly #pointer = ref<Vec2>({ x: 0, y: 0 });
  readonly #landing = ref<Landing | undefined>(undefined);
  #isOver = false;

  constructor(source: Control, data: unknown, options: DragOptions, { point, area, isByKeys }: Grip) {
    super({ cursor: "grabbing" });
    [this.#source, this.#tree, this.#data, this.#options] = [source, source.tree as SceneTree, data, options];
    this.isByKeys = isByKeys;
    const own = options.preview?.(data);
    if (own !== undefined && !(own instanceof Control))
      throw new TypeError("The preview of makeDraggable must return a new control, such as a Label.");
    const preview = this.addChild(own ?? pictureOf(source, area));
    if (!own) preview.modulate = "#ffffffcc";
    this.#pointer.value = toScreen(source, point);
    // It is as large as the source looks, which a camera or a scale may have changed.
    const [origin, right] = [0, 1].map((x) => toScreen(source, { x, y: 0 })) as [Vec2, Vec2];
    const zoom = own ? 1 : Math.hypot(right.x - origin.x, right.y - origin.y);
    if (!own) Object.assign(preview, { scale: { x: zoom, y: zoom }, pivot: { x: 0, y: 0 } });
    source.addChild(this, { internal: "above" });
    showOnTop(this, {
      input: "none",
      area: () => {
        const [width, height] = [preview.rect.width * zoom, preview.rect.height * zoom];
        const target = isByKeys && (this.#landing.value?.target.control ?? source);
        const at = target ? centerOf(target) : this.#pointer.value;
        const held =
          own || target
            ? { x: width / 2, y: height / 2 }
            : { x: (point.x - area.x) * zoom, y: (point.y - area.y) * zoom };
        // By the keyboard it stays a little aside, so that what it is over still shows.
        const aside = isByKeys ? 8 : 0;
        return { x: at.x - held.x + aside, y: at.y - held.y + aside, width, height };
      },
    });
    watch(
      () => isBehindModal(source),
      (isBehind) => isBehind && this.finish(),
      { owner: this },
    );
    this.#land(undefined);
    if (isByKeys) this.#say("pickedUp", source);
  }

  moveTo(position: Vec2): void {
    this.#pointer.value = position;
    this.#land(landingAt(this.#tree, position, this.#data));
  }

  /** Takes every key while it lasts. */
  handleKey(event: KeyInput): void {
    if (event.key === "Escape") this.finish();
    else if (!this.isByKeys) return;
    else if (
      /^(?: |Enter)$/.test(event.key) ||
      ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "v")
    ) {
      if (!event.repeat) this.finish(this.#landing.value);
    } else if (event.key === "Tab" || DIRECTIONS.has(event.key)) this.#step(event);
    else return;
    event.accept();
  }

  /** Drops the data there, or else cancels. */
  finish(landing?: Landing): void {
    if (this.#isOver) return;
    const taker = landing?.target.takes(this.#data, landing.position) ? landing.target : undefined;
    this.#isOver = true;
    dragRef(this.#tree).value = undefined;
    if (this.isByKeys) this.#say(taker ? "dropped" : "cancelled", taker?.control ?? this.#source);
    this.queueFree();
    this.visible = false;
    try {
      const position = landing && (this.isByKeys ? centerOf(landing.target.control) : landing.position);
      if (position) taker?.options.drop(this.#data, fromScreen(taker.control, position));
    } finally {
      this.#options.ended?.(this.#data, taker?.control);
    }
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  override [hook.input](event: Input): void {
    if (!("pointerId" in event) || this.#isOver) return;
    event.accept();
    if (event.type === "pointercancel") return this.finish();
    this.moveTo(event.position);
    if (event.type === "pointerup") this.finish(this.#landing.value);
  }

  override [hook.process](seconds: number): void {
    if (this.isByKeys || this.#isOver) return;
    const position = this.#pointer.value;
    const box = around(controlAt(this.#tree, position)).find((node) => node instanceof ScrollContainer);
    if (box) {
      const point = fromScreen(box, position);
      const along = (axis: keyof Vec2, length: number): number => {
        const depth = Math.max(0, point[axis] - length + EDGE) + Math.min(0, point[axis] - EDGE);
        const offset = box.scrollOffset[axis] + (depth / EDGE) * SCROLL_SPEED * seconds;
        return Math.max(0, Math.min(offset, box.maxScrollOffset[axis]));
      };
      box.scrollOffset = { x: along("x", box.rect.width), y: along("y", box.rect.height) };
    }
    // Targets may move under a pointer that is still.
    this.moveTo(position);
  }

  /** A ring around the control that would take it. */
  override [hook.paint](): readonly Paint[] {
    const target = this.#landing.value?.target.control;
    if (!target) return [];
    const from = this.toLocal(toScreen(target, { x: 0, y: 0 }));
    const to = this.toLocal(toScreen(target, { x: target.rect.width, y: target.rect.height }));
    const area: Rect = { ...from, width: to.x - from.x, height: to.y - from.y };
    return paint.style(this.focusStyle, area);
  }

  override [hook.exitTree](): void {
    this.finish();
  }

  #land(landing: Landing | undefined): void {
    this.#landing.value = landing;
    const [drag, target] = [dragRef(this.#tree), landing?.target.control];
    if (!drag.value || drag.value.target !== target)
      drag.value = { data: this.#data, source: this.#source, target };
  }

  #step({ key, shiftKey }: KeyInput): void {
    const all = allLandings(this.#tree, this.#data);
    const current = this.#landing.value?.target.control ?? this.#source;
    const from = centerOf(current);
    const direction = DIRECTIONS.get(key);
    let next: Landing | undefined;
    if (direction) {
      const [along, across, sign] = direction;
      const ahead = ({ position }: Landing): number => sign * (position[along] - from[along]);
      const cost = (each: Landing): number =>
        ahead(each) + 2 * Math.abs(each.position[across] - from[across]);
      next = all.filter((each) => ahead(each) >= 1).toSorted((a, b) => cost(a) - cost(b))[0];
    } else {
      const index = all.findIndex(({ target }) => target.control === current);
      next = shiftKey ? all.at(Math.max(0, index) - 1) : all[(index + 1) % all.length];
    }
    if (!next) return;
    this.#land(next);
    const { control } = next.target;
    for (const node of around(control.parent)) if (node instanceof Container) node.revealChild(control);
    this.#say("over", control);
  }

  #say(step: DragStep, control: Control): void {
    const name = control.accessibleName || control[hook.describe]?.().name || control.name;
    // The tree may be in the middle of taking the source out.
    const text = (this.#options.announcement ?? inEnglish)(step, name);
    callDeferred(() => announce(this.#tree, text), { owner: this.#tree.root });
  }
}
