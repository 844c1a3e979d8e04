import {
  computed,
  currentCamera,
  effect,
  everyFrame,
  Node2D,
  prop,
  ref,
  untracked,
  vec,
  watch,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { mirrorInto, partsOf } from "../shared/likeness.ts";

const ZERO = { x: 0, y: 0 };
/** Along each axis. For a small tile, a tiling `TextureRect` is the cheaper way. */
const MOST_COPIES = 24;

const ParallaxBase = Node2D.exporting({
  scrollScale: prop.vec2(
    { x: 0.5, y: 0.5 },
    { step: 0.05, description: "At 1 it moves with the world, and at 0 it stays on the screen." },
  ),
  screenAnchor: prop.vec2(undefined, {
    step: 0.5,
    description:
      "It is at its own position when this point of the screen, from 0 to 1, is at its parent's origin.",
  }),
  repeatSize: prop.vec2(undefined, {
    min: 0,
    description: "Repeats its children at this distance, to fill the screen. With 0, it does not.",
  }),
  autoscroll: prop.vec2(undefined, { description: "Pixels that it drifts by each second, as clouds do." }),
});

/**
 * Moves its children more slowly or faster than the camera, so that they seem far or near. In a game, it changes its own
 * `position` to do so.
 *
 * @example
 * level.addChild(new Parallax2D({ scrollScale: { x: 0.3, y: 1 }, repeatSize: { x: 640, y: 0 } })).addChild(hills);
 */
export class Parallax2D extends ParallaxBase {
  static override name = "Parallax2D";

  readonly #drift = ref(ZERO);
  /** How far it has moved itself from the position that it was given. */
  #shift = ZERO;
  readonly #repeats = this.addChild(new Node2D({ name: "(repeats)" }), { internal: true });
  #copies: Node2D[] = [];

  constructor(...init: ConstructorParameters<typeof ParallaxBase>) {
    super(...init);
    let stopDrifting: (() => void) | undefined;
    watch(
      () => vec.length(this.autoscroll) > 0,
      (drifts) => {
        stopDrifting?.();
        stopDrifting = drifts
          ? everyFrame(
              this,
              (seconds) =>
                (this.#drift.value = vec.add(this.#drift.value, vec.scale(this.autoscroll, seconds))),
            )
          : undefined;
      },
      { owner: this, immediate: true },
    );
    effect(() => this.#scroll(), { owner: this });
    const cells = computed(() => JSON.stringify(this.#cells));
    watch(cells, () => this.#repeat(), { owner: this, immediate: true });
  }

  /** What is on the screen, in its parent's space. */
  get #view(): Rect {
    const { tree, parent } = this;
    const { x: width, y: height } = tree?.viewportSize ?? ZERO;
    const area = (this.isEditorHint ? undefined : currentCamera(tree)?.visibleRect) ?? {
      ...ZERO,
      width,
      height,
    };
    if (!(parent instanceof Node2D)) return area;
    const [a, b] = [
      parent.toLocal(area),
      parent.toLocal({ x: area.x + area.width, y: area.y + area.height }),
    ];
    return {
      x: Math.min(a.x, b.x),
      y: Math.min(a.y, b.y),
      width: Math.abs(b.x - a.x),
      height: Math.abs(b.y - a.y),
    };
  }

  get #period(): Vec2 {
    return vec.scale(this.repeatSize, { x: Math.abs(this.scale.x), y: Math.abs(this.scale.y) });
  }

  /** Where the copies go. There is one more on each side, for children that are centred on their position. */
  get #cells(): Vec2[] {
    const [{ width, height }, period] = [this.#view, this.#period];
    const along = (axis: keyof Vec2, length: number): number[] => {
      const count = period[axis] > 0 ? Math.min(MOST_COPIES, Math.ceil(length / period[axis] - 1e-6) + 3) : 0;
      return count === 0
        ? [0]
        : Array.from(
            { length: count },
            (_, i) => (i - 1) * this.repeatSize[axis] * Math.sign(this.scale[axis]),
          );
    };
    return along("y", height).flatMap((y) =>
      along("x", width).flatMap((x) => (x === 0 && y === 0 ? [] : { x, y })),
    );
  }

  #scroll(): void {
    if (!this.isInsideTree || this.isEditorHint) return;
    const [view, period, drift, { scrollScale }] = [this.#view, this.#period, this.#drift.value, this];
    const given = untracked(() => vec.subtract(this.position, this.#shift));
    const along = (axis: keyof Vec2): number => {
      const anchor = view[axis] + this.screenAnchor[axis] * (axis === "x" ? view.width : view.height);
      const place = given[axis] + anchor * (1 - scrollScale[axis]) + drift[axis];
      return period[axis] > 0
        ? place + Math.floor((view[axis] - place) / period[axis]) * period[axis]
        : place;
    };
    const position = { x: along("x"), y: along("y") };
    this.#shift = vec.subtract(position, given);
    this.position = position;
  }

  #repeat(): void {
    const cells = this.#cells;
    for (const surplus of this.#copies.splice(cells.length)) surplus.free();
    this.#copies = cells.map((position, i) =>
      Object.assign(this.#copies[i] ?? this.#addCopy(), { position }),
    );
  }

  #addCopy(): Node2D {
    const copy = this.#repeats.addChild(new Node2D(), { internal: true });
    mirrorInto(copy, () => partsOf(this).filter((part) => part !== this.#repeats));
    return copy;
  }
}
