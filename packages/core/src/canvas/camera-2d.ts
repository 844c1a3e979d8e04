import { mappedBox, ZERO, type Rect, type Vec2 } from "../properties/geometry.ts";
import { hook } from "../properties/hook.ts";
import { bool } from "../properties/kinds/bool.ts";
import { float } from "../properties/kinds/number.ts";
import { sides, vec2 } from "../properties/kinds/vector.ts";
import { apply, ONE, unapply, type Transform } from "../properties/transform.ts";
import { checkArgument } from "../reactive/arguments.ts";
import { computed } from "../reactive/computed.ts";
import { detached, untracked } from "../reactive/context.ts";
import { DESCRIBE } from "../reactive/owner.ts";
import { ref, type Ref } from "../reactive/ref.ts";
import { watch } from "../reactive/watch.ts";
import { CLOCK } from "../tree/clock.ts";
import { ENTERED, EXITED, STATE } from "../tree/node-state.ts";
import { runsWhile } from "../tree/process-mode.ts";
import { SceneTree } from "../tree/scene-tree.ts";
import { everyFrame } from "../tree/time.ts";
import { MEMBERS } from "../tree/tree-members.ts";
import { canvasChain, TRANSFORM } from "./canvas-item.ts";
import { Node2D } from "./node-2d.ts";
import { stageOf } from "./stage.ts";

/** A group that no user's name can be. */
const CAMERAS = "\0cameras";
const VIEW = Symbol("view");
const FOLLOW = Symbol("follow");
const NO_VIEW: Transform = { x: 0, y: 0, rotation: 0, scale: ONE };

const CameraBase = Node2D.exporting({
  enabled: bool(true, { description: "The first enabled camera in the tree is the current one." }),
  zoom: vec2(ONE, { min: 0.001, step: 0.1, description: "At 2, things look twice as large." }),
  offset: vec2(undefined, { description: "Moves the view, even past the limits, as for a shake." }),
  limits: sides(undefined, {
    description:
      "The edges of the world that the view stays within. Two opposite edges that are equal set no limit.",
  }),
  smoothing: float(0, {
    min: 0,
    step: 0.5,
    description: "How fast the view catches up, such as 5. With 0, it does so at once.",
  }),
  deadZone: vec2(undefined, {
    min: 0,
    max: 1,
    step: 0.05,
    description: "The middle part of the screen in which it moves without the view following.",
  }),
  ignoreRotation: bool(true, { description: "Keeps the view upright when the camera or its parent turns." }),
  snapToPixels: bool(false, {
    description: "Moves the view by whole pixels of the screen, so that pixel art does not shimmer.",
  }),
});

/**
 * Keeps its position in the middle of the screen. Make it a child of what it should follow.
 *
 * @example
 * player.addChild(new Camera2D({ zoom: { x: 2, y: 2 }, smoothing: 5 }));
 */
export class Camera2D extends CameraBase {
  static override name = "Camera2D";

  /** The middle of the dead zone, and the point that is on its way there. Undefined until the first frame. */
  readonly #lag = ref<{ readonly aim: Vec2; readonly center: Vec2 } | undefined>(undefined);
  readonly [VIEW] = computed(() => this.#view());

  constructor(...init: ConstructorParameters<typeof CameraBase>) {
    super(...init);
    // The tree moves its camera after all nodes have had the frame, but it has frames only while a node asks for them.
    everyFrame(this, () => {});
  }

  /** Whether the tree is shown through it. */
  get isCurrent(): boolean {
    return currentCamera(this.tree) === this;
  }

  /** The part of the world that is on the screen, or the box around it if the view is turned. */
  get visibleRect(): Rect {
    const { x: width, y: height } = this.tree?.viewportSize ?? ZERO;
    return mappedBox({ ...ZERO, width, height }, (corner) => this.screenToWorld(corner));
  }

  /** The point of the world that is shown at a point of the screen. */
  screenToWorld(point: Vec2): Vec2 {
    checkArgument("screenToWorld", "point", point, "a point, { x, y }");
    return unapply(point, this[VIEW].value);
  }

  /** Where on the screen a point of the world is shown. */
  worldToScreen(point: Vec2): Vec2 {
    checkArgument("worldToScreen", "point", point, "a point, { x, y }");
    return apply(point, this[VIEW].value);
  }

  /** Enables it, and has it be the current camera until it is disabled, leaves the tree, or another is made current. */
  makeCurrent(): void {
    const { tree } = this[STATE];
    if (!tree)
      throw new Error(`makeCurrent needs ${this[DESCRIBE]()} to be in a tree. Call it in onReady or later.`);
    this.enabled = true;
    choiceIn(tree).value = this;
  }

  /** Puts the view on the camera at once, as after a teleport. */
  resetSmoothing(): void {
    this.#lag.value = undefined;
  }

  [FOLLOW](seconds: number): void {
    const { smoothing, deadZone, globalPosition } = this;
    if (smoothing + deadZone.x + deadZone.y === 0) return this.resetSmoothing();
    const before = this.#lag.value;
    const reach = this.#halfSize;
    const aim = each((axis) => {
      const slack = deadZone[axis] * reach[axis];
      return clamp(
        (before?.aim ?? globalPosition)[axis],
        globalPosition[axis] - slack,
        globalPosition[axis] + slack,
      );
    });
    const goal = this.#limited(aim);
    // The same share of the way in the same time, at any frame rate.
    const left = smoothing > 0 ? Math.exp(-smoothing * seconds) : 0;
    this.#lag.value = {
      aim,
      center: each((axis) => goal[axis] + ((before?.center ?? goal)[axis] - goal[axis]) * left),
    };
  }

  override [ENTERED](): void {
    super[ENTERED]();
    const tree = this[STATE].tree as SceneTree;
    choiceIn(tree);
    tree[MEMBERS].group(CAMERAS).set(this, true);
  }

  override [EXITED](): void {
    const tree = this[STATE].tree as SceneTree;
    tree[MEMBERS].group(CAMERAS).set(this, false);
    const choice = choiceIn(tree);
    if (untracked(() => choice.value) === this) choice.value = undefined;
    this.resetSmoothing();
  }

  override [hook.configurationWarnings](): readonly string[] {
    const { left, top, right, bottom } = this.limits;
    return left > right || top > bottom
      ? [
          "Its limits are the wrong way round, and so are ignored. They are positions in the world, not margins.",
        ]
      : [];
  }

  get #halfSize(): Vec2 {
    const size = this.tree?.viewportSize ?? ZERO;
    return each((axis) => size[axis] / 2 / this.zoom[axis]);
  }

  #limited(center: Vec2): Vec2 {
    const [{ left, top, right, bottom }, half] = [this.limits, this.#halfSize];
    return each((axis) => {
      const [from, to] = axis === "x" ? [left, right] : [top, bottom];
      if (from >= to) return center[axis];
      // A world that is smaller than the screen goes in its middle.
      return to - from < 2 * half[axis]
        ? (from + to) / 2
        : clamp(center[axis], from + half[axis], to - half[axis]);
    });
  }

  #view(): Transform {
    const { zoom, offset } = this;
    const center = this.#limited(this.#lag.value?.center ?? this.globalPosition);
    const rotation = this.ignoreRotation
      ? 0
      : -canvasChain(this).reduce((sum, item) => sum + item[TRANSFORM].rotation, 0);
    const middle = apply(
      each((axis) => center[axis] + offset[axis]),
      { x: 0, y: 0, rotation, scale: zoom },
    );
    const size = this.tree?.viewportSize ?? ZERO;
    const round = this.snapToPixels ? Math.round : Number;
    return { ...each((axis) => round(size[axis] / 2 - middle[axis])), rotation, scale: zoom };
  }
}

const each = (along: (axis: keyof Vec2) => number): Vec2 => ({ x: along("x"), y: along("y") });
const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

const choices = new WeakMap<SceneTree, Ref<Camera2D | undefined>>();

/** The camera that `makeCurrent` has chosen. The first call has the tree follow its cameras. */
function choiceIn(tree: SceneTree): Ref<Camera2D | undefined> {
  const known = choices.get(tree);
  if (known) return known;
  const choice = ref<Camera2D | undefined>(undefined);
  choices.set(tree, choice);
  if (tree.isEditorHint) return choice;
  const stage = stageOf(tree);
  const view = (): Transform => currentCamera(tree)?.[VIEW].value ?? NO_VIEW;
  detached(() => watch(view, (now) => stage.look(now), { owner: tree.root }));
  let last: Camera2D | undefined;
  tree[CLOCK].afterFrame = (seconds) =>
    detached(() => {
      const camera = currentCamera(tree);
      if (camera !== last) last?.resetSmoothing();
      last = camera;
      if (camera && runsWhile(camera, tree[CLOCK].isPaused)) camera[FOLLOW](seconds);
      stage.look(view());
    });
  return choice;
}

/** The camera that a tree is shown through, if it has one. Whatever calls it follows the answer. */
export function currentCamera(tree: SceneTree | null): Camera2D | undefined {
  if (tree === null) return undefined;
  checkArgument("currentCamera", "tree", tree, SceneTree);
  const cameras = tree[MEMBERS].group(CAMERAS).inOrder(tree.root) as readonly Camera2D[];
  const chosen = choices.get(tree)?.value;
  return chosen?.enabled ? chosen : cameras.find(({ enabled }) => enabled);
}
