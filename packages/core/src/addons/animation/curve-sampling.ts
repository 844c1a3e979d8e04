import type { Animation, AnimationTrack } from "./animation.ts";
import type { Curve } from "./easing.ts";
import { ROUNDING } from "../shared/rounding.ts";

/** A key whose value has been read for the track's property. */
export interface Keyframe {
  readonly time: number;
  readonly value: unknown;
  readonly curve: Curve;
}

/** How the values of one property mix. */
export interface Mixer {
  /** Missing where values jump. */
  between?(from: unknown, to: unknown, weight: number): unknown;
  /** For values that are a few numbers, which a cubic curve can go through. */
  readonly numbers?: {
    of(value: unknown): number[];
    toValue(numbers: readonly number[], like: unknown): unknown;
  };
}

type Timing = Pick<Animation, "length" | "loop"> & Pick<AnimationTrack, "interpolation" | "wrap">;

/** How many of the keys, which are in order, are at or before a time. */
export function countUpTo(keys: readonly { readonly time: number }[], time: number): number {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((keys[middle] as Keyframe).time <= time + ROUNDING) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The key at any index, as if the keys went on before and after the animation in the way that it loops. */
function extended(keys: readonly Keyframe[], count: number, index: number, timing: Timing): Keyframe {
  const { length, loop, wrap } = timing;
  if ((index >= 0 && index < count) || loop === "none" || !wrap)
    return keys[Math.min(Math.max(index, 0), count - 1)] as Keyframe;
  const round = Math.floor(index / count);
  const isMirrored = loop === "pingPong" && round % 2 !== 0;
  const key = keys[isMirrored ? (round + 1) * count - 1 - index : index - round * count] as Keyframe;
  return { ...key, time: isMirrored ? (round + 1) * length - key.time : round * length + key.time };
}

/** A Catmull-Rom spline through four values at uneven times, by Barry and Goldman's pyramid of straight lines. */
function spline(values: readonly number[], times: readonly number[], time: number): number {
  const line = (from: number, to: number, first: number, last: number, otherwise: number): number => {
    const span = (times[last] as number) - (times[first] as number);
    return from + (to - from) * (span === 0 ? otherwise : (time - (times[first] as number)) / span);
  };
  const [before = 0, from = 0, to = 0, after = 0] = values;
  const middle = line(from, to, 1, 2, 0.5);
  const early = line(line(before, from, 0, 1, 0), middle, 0, 2, 0);
  const late = line(middle, line(to, after, 2, 3, 1), 1, 3, 1);
  return line(early, late, 1, 2, 0.5);
}

/** A track's value at a time, or nothing if it has no keys within the animation. */
export function sample(keys: readonly Keyframe[], time: number, timing: Timing, mixer: Mixer): unknown {
  const count = countUpTo(keys, timing.length);
  if (count <= 1) return count === 0 ? undefined : keys[0]?.value;
  const index = Math.min(countUpTo(keys, time), count) - 1;
  const from = extended(keys, count, index, timing);
  const to = extended(keys, count, index + 1, timing);
  const progress = (time - from.time) / (to.time - from.time);
  if (timing.interpolation === "step" || !mixer.between || !(progress > 0 && progress < 1)) return from.value;
  const weight = from.curve(progress);
  const { numbers } = mixer;
  if (timing.interpolation === "linear" || !numbers) return mixer.between(from.value, to.value, weight);
  const four = [extended(keys, count, index - 1, timing), from, to, extended(keys, count, index + 2, timing)];
  const [times, rows] = [four.map((key) => key.time), four.map((key) => numbers.of(key.value))];
  const at = from.time + (to.time - from.time) * weight;
  const mixed = (rows[0] as number[]).map((_, part) =>
    spline(
      rows.map((row) => row[part] as number),
      times,
      at,
    ),
  );
  return mixed.every(Number.isFinite) ? numbers.toValue(mixed, from.value) : from.value;
}
