import type { Particle, Rect, Vec2 } from "../../public.ts";

/** A particle, with what moves it. */
export interface Mote extends Particle {
  /** The renderer's. It is there from the start, so that all motes keep one shape. */
  texture: unknown;
  velocityX: number;
  velocityY: number;
  spin: number;
  size: number;
  age: number;
  life: number;
}

/** What is the same for all particles. */
export interface Forces {
  readonly gravity: Vec2;
  readonly damping: number;
  /** Packed colours and scales, at `STEPS + 1` even times of a life. */
  readonly colors: Int32Array;
  readonly scales: Float32Array;
}

export const STEPS = 255;

/** The values at even times of a life, going through `stops` in straight lines. */
export function ramp(stops: readonly number[], fallback: number): Float32Array {
  return Float32Array.from({ length: STEPS + 1 }, (_, i) => {
    const place = (i / STEPS) * Math.max(0, stops.length - 1);
    const [from = fallback, to = from] = stops.slice(Math.floor(place));
    return from + (to - from) * (place % 1);
  });
}

/** The same for colours, each `#rrggbb` or `#rrggbbaa`. */
export function colorRamp(stops: readonly string[]): Int32Array {
  const channels = [1, 3, 5, 7].map((at) =>
    ramp(
      stops.map((color) => Number.parseInt(color.slice(at, at + 2) || "ff", 16)),
      255,
    ),
  );
  return Int32Array.from({ length: STEPS + 1 }, (_, i) =>
    channels.reduce((packed, each, byte) => packed | (Math.round(each[i] as number) << (8 * byte)), 0),
  );
}

/** The living particles of one emitter, oldest first. */
export class Swarm {
  readonly motes: Mote[] = [];
  /** The box around their positions, and the largest of their scales. */
  area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  largest = 0;
  readonly #dead: Mote[] = [];

  /** Adds a particle that is born this long after the start of the next `advance`. */
  add(delay: number): Mote {
    const mote = this.#dead.pop() ?? {
      texture: undefined,
      x: 0.5,
      y: 0.5,
      rotation: 0.5,
      scaleX: 0.5,
      scaleY: 0.5,
      anchorX: 0.5,
      anchorY: 0.5,
      color: 0,
      velocityX: 0.5,
      velocityY: 0.5,
      spin: 0.5,
      size: 0.5,
      age: 0.5,
      life: 0.5,
    };
    mote.age = -delay;
    this.motes.push(mote);
    return mote;
  }

  advance(seconds: number, { gravity, damping, colors, scales }: Forces): void {
    const { motes } = this;
    const { x: pullX, y: pullY } = gravity;
    const usualDrag = Math.exp(-damping * seconds);
    let [left, top, right, bottom, largest, count] = [Infinity, Infinity, -Infinity, -Infinity, 0, 0];
    for (let i = 0; i < motes.length; i++) {
      const mote = motes[i] as Mote;
      const time = mote.age < 0 ? seconds + mote.age : seconds;
      const age = (mote.age += seconds);
      if (age >= mote.life) {
        this.#dead.push(mote);
        continue;
      }
      const drag = time === seconds ? usualDrag : Math.exp(-damping * time);
      const velocityX = mote.velocityX * drag + pullX * time;
      const velocityY = mote.velocityY * drag + pullY * time;
      const x = (mote.x += ((mote.velocityX + velocityX) / 2) * time);
      const y = (mote.y += ((mote.velocityY + velocityY) / 2) * time);
      const step = ((age / mote.life) * STEPS + 0.5) | 0;
      const scale = mote.size * (scales[step] as number);
      mote.velocityX = velocityX;
      mote.velocityY = velocityY;
      mote.rotation += mote.spin * time;
      mote.scaleX = mote.scaleY = scale;
      mote.color = colors[step] as number;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
      if (scale > largest) largest = scale;
      motes[count++] = mote;
    }
    motes.length = count;
    this.largest = largest;
    if (count > 0) this.area = { x: left, y: top, width: right - left, height: bottom - top };
  }
}
