import {
  computed,
  everyFrame,
  hook,
  Node2D,
  prop,
  ref,
  Signal,
  Texture2D,
  untracked,
  vec,
  watch,
  type Paint,
  type PropertyInfo,
  type Rect,
  type Vec2,
} from "../../public.ts";
import { colorRamp, ramp, Swarm, type Forces, type Mote } from "./swarm.ts";

const TIME = { group: "Time" };
const START = { group: "Start" };
const LIFE = { group: "Over a life" };
/** The side of a particle that has no texture. */
const SQUARE = 4;
/** In the editor, a burst plays again after this many seconds. */
const PREVIEW_REST = 0.5;

const ParticlesBase = Node2D.exporting({
  emitting: prop.bool(true, { description: "A one-shot emitter clears it when its burst is out." }),
  amount: prop.int(16, { min: 1, max: 200_000, description: "How many are born in each lifetime." }),
  texture: prop.texture({ description: "Without one, they are small squares." }),
  localCoords: prop.bool(false, { description: "They move with the emitter, and do not trail behind it." }),
  lifetime: prop.float(1, { ...TIME, min: 0.01, max: 600, step: 0.1, description: "In seconds." }),
  lifetimeRandomness: prop.float(0, {
    ...TIME,
    min: 0,
    max: 1,
    step: 0.05,
    description: "The share of its life that one may lose.",
  }),
  oneShot: prop.bool(false, TIME),
  explosiveness: prop.float(0, {
    ...TIME,
    min: 0,
    max: 1,
    step: 0.05,
    description: "At 1, all are born at once.",
  }),
  preprocess: prop.float(0, {
    ...TIME,
    min: 0,
    max: 600,
    description: "Starts as if it had run for this many seconds.",
  }),
  speedScale: prop.float(1, { ...TIME, min: 0, max: 64, step: 0.1 }),
  seed: prop.int(0, { ...TIME, description: "With any but 0, each start gives the same particles." }),
  emissionShape: prop.enum(["point", "circle", "rectangle"], "point", START),
  emissionSize: prop.vec2(
    { x: 32, y: 32 },
    { ...START, min: 0, description: "The width and height of the shape." },
  ),
  direction: prop.float(-Math.PI / 2, { ...START, angle: true, description: "Clockwise from the right." }),
  spread: prop.float(Math.PI / 4, {
    ...START,
    angle: true,
    min: 0,
    max: Math.PI,
    description: "To each side of the direction.",
  }),
  speedMin: prop.float(60, START),
  speedMax: prop.float(120, START),
  scaleMin: prop.float(1, { ...START, min: 0, step: 0.1 }),
  scaleMax: prop.float(1, { ...START, min: 0, step: 0.1 }),
  angleMin: prop.float(0, { ...START, angle: true }),
  angleMax: prop.float(0, { ...START, angle: true }),
  spinMin: prop.float(0, { ...START, angle: true, description: "How far it turns in a second." }),
  spinMax: prop.float(0, { ...START, angle: true }),
  gravity: prop.vec2({ x: 0, y: 98 }, LIFE),
  damping: prop.float(0, { ...LIFE, min: 0, step: 0.1, description: "How fast they slow down, as in air." }),
  colors: prop.array(prop.color("#ffffff"), [], {
    ...LIFE,
    description: "Each particle fades through these.",
  }),
  scales: prop.array(prop.float(1, { min: 0, step: 0.1 }), [], {
    ...LIFE,
    description: "Its scale is multiplied by each of these in turn.",
  }),
});

/**
 * Emits particles, all drawn in one batch. It plays in the editor too.
 *
 * @example
 * const sparks = new Particles2D({ oneShot: true, explosiveness: 1, amount: 40, colors: ["gold", "#ff000000"] });
 * sparks.finished.connect(() => sparks.queueFree());
 */
export class Particles2D extends ParticlesBase {
  static override name = "Particles2D";

  /** Emits when it is not emitting, and its last particle has gone. */
  readonly finished = new Signal(this);
  readonly #swarm = new Swarm();
  readonly #changes = ref({});
  readonly #ramps = computed(() => ({ colors: colorRamp(this.colors), scales: ramp(this.scales, 1) }));
  #square: Texture2D | undefined;
  /** The time since this round of births began, and how many of them there have been. Undefined before the first. */
  #round: { time: number; born: number } | undefined;
  #random = 0;

  constructor(...init: ConstructorParameters<typeof ParticlesBase>) {
    super(...init);
    everyFrame(this, (seconds) => this.isEditorHint || this.#advance(seconds * this.speedScale));
    let stop: (() => void) | undefined;
    watch(
      () => this.isEditorHint && this.emitting && this.isVisibleInTree,
      (previews) => {
        stop?.();
        stop = previews
          ? everyFrame(this, (seconds) => this.#advance(seconds * this.speedScale), { inEditor: true })
          : undefined;
        this.#clear();
      },
      { owner: this },
    );
  }

  /** How many particles are alive. */
  get particleCount(): number {
    void this.#changes.value;
    return this.#swarm.motes.length;
  }

  /** Removes all particles, and starts to emit. */
  restart(): void {
    this.#clear();
    this.emitting = true;
  }

  override [hook.paint](): readonly Paint[] {
    if (this.particleCount === 0) return [];
    const { motes: particles, area, largest } = this.#swarm;
    const texture = this.texture ?? (this.#square ??= untracked(() => new Texture2D()));
    const margin = (largest * (vec.length(texture.size) || Math.SQRT2)) / 2;
    const around = {
      x: area.x - margin,
      y: area.y - margin,
      width: area.width + 2 * margin,
      height: area.height + 2 * margin,
    };
    return [
      {
        kind: "particles",
        texture,
        particles,
        area: around,
        matrix: this.#matrix((point) => this.toLocal(point)),
      },
    ];
  }

  override [hook.bounds](): Rect {
    const size = this.emissionShape === "point" ? { x: 0, y: 0 } : this.emissionSize;
    const [width, height] = [Math.max(16, size.x), Math.max(16, size.y)];
    return { x: -width / 2, y: -height / 2, width, height };
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "emitting") this.#round = undefined;
    if (name === "localCoords" || name === "texture") this.#clear();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (info.name === "emissionSize" && this.emissionShape === "point") info.hidden = true;
  }

  #clear(): void {
    this.#swarm.motes.length = 0;
    this.#round = undefined;
    this.#changes.value = {};
  }

  /** A change between the node's space and the global one, where particles are unless they are local. */
  #matrix(change: (point: Vec2) => Vec2): [number, number, number, number, number, number] {
    if (this.localCoords) return [1, 0, 0, 1, 0, 0];
    const [origin, right, down] = [change({ x: 0, y: 0 }), change({ x: 1, y: 0 }), change({ x: 0, y: 1 })];
    return [right.x - origin.x, right.y - origin.y, down.x - origin.x, down.y - origin.y, origin.x, origin.y];
  }

  #advance(seconds: number): void {
    const wasAlive = this.emitting || this.#swarm.motes.length > 0;
    if (!wasAlive) return;
    const forces: Forces = { gravity: this.gravity, damping: this.damping, ...this.#ramps.value };
    const time =
      seconds + (this.emitting && !this.#round && this.#swarm.motes.length === 0 ? this.preprocess : 0);
    if (this.emitting) this.#emit(time);
    this.#swarm.advance(time, forces);
    this.#changes.value = {};
    if (!this.emitting && this.#swarm.motes.length === 0) this.finished.emit();
  }

  #emit(seconds: number): void {
    const { amount, lifetime, oneShot, isEditorHint } = this;
    if (!this.#round) this.#random = this.seed || Math.floor(Math.random() * 2 ** 32);
    const round = (this.#round ??= { time: 0, born: 0 });
    const gap = (lifetime * (1 - this.explosiveness)) / amount;
    const period = oneShot ? gap * amount + lifetime + PREVIEW_REST : lifetime;
    const give = this.#giver();
    round.time += seconds;
    // Those of the rounds before the last two would be dead already.
    if (!oneShot && round.time >= 3 * period)
      Object.assign(round, { time: (round.time % period) + period, born: 0 });
    for (;;) {
      for (; round.born < amount && round.born * gap <= round.time; round.born++)
        give(this.#swarm.add(Math.max(0, seconds - (round.time - round.born * gap))));
      if (round.born < amount) return;
      if (oneShot && !isEditorHint) return void (this.emitting = false);
      if (round.time < period) return;
      round.time -= period;
      round.born = 0;
    }
  }

  /** Returns a function that gives a particle its start. */
  #giver(): (mote: Mote) => void {
    const { lifetime, lifetimeRandomness, emissionShape, emissionSize, direction, spread } = this;
    const { speedMin, speedMax, scaleMin, scaleMax, angleMin, angleMax, spinMin, spinMax } = this;
    const [a, b, c, d, tx, ty] = this.#matrix((point) => this.toGlobal(point));
    const [turn, zoom] = [Math.atan2(b, a), Math.sqrt(Math.abs(a * d - b * c)) * (this.texture ? 1 : SQUARE)];
    const between = (least: number, most: number): number =>
      least === most ? least : least + (most - least) * this.#next();
    return (mote) => {
      let [x, y] = [0, 0];
      if (emissionShape !== "point") {
        do [x, y] = [between(-0.5, 0.5), between(-0.5, 0.5)];
        while (emissionShape === "circle" && x * x + y * y > 0.25);
        x *= emissionSize.x;
        y *= emissionSize.y;
      }
      const heading = direction + between(-spread, spread);
      const speed = between(speedMin, speedMax);
      const across = Math.cos(heading) * speed;
      const down = Math.sin(heading) * speed;
      mote.x = a * x + c * y + tx;
      mote.y = b * x + d * y + ty;
      mote.velocityX = a * across + c * down;
      mote.velocityY = b * across + d * down;
      mote.rotation = turn + between(angleMin, angleMax);
      mote.spin = between(spinMin, spinMax);
      mote.size = zoom * between(scaleMin, scaleMax);
      mote.life = lifetime * (1 - between(0, lifetimeRandomness));
    };
  }

  /** From 0 up to 1. A counter is stirred, so that seeds which are close give unlike results. */
  #next(): number {
    let bits = (this.#random = (this.#random + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
}
