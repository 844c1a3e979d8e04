import bezier from "bezier-easing";
import { refuse, shown } from "../shared/arguments.ts";

export type Curve = (progress: number) => number;

const FAMILIES = [
  "sine",
  "quad",
  "cubic",
  "quart",
  "quint",
  "expo",
  "circ",
  "back",
  "elastic",
  "bounce",
  "spring",
  "linear",
] as const;

type Family = (typeof FAMILIES)[number];
type EasingName = "linear" | `${Family}${"In" | "Out" | "InOut"}`;

/**
 * How a change speeds up and slows down: a name such as `"backOut"`, the four numbers of CSS's `cubic-bezier`, or Godot's
 * exponent, where over 1 starts slowly, under 1 ends slowly, under -1 does both, and 0 holds until the end.
 */
export type Easing = EasingName | readonly [x1: number, y1: number, x2: number, y2: number] | number;

/** The names that an `Easing` can be. */
export const EASING_NAMES: readonly EasingName[] = /* @__PURE__ */ listNames();

function listNames(): readonly EasingName[] {
  const names = FAMILIES.flatMap((family) => [`${family}In`, `${family}Out`, `${family}InOut`] as const);
  return Object.freeze(["linear", ...names] as const);
}

const mirrored =
  (curve: Curve): Curve =>
  (t) =>
    1 - curve(1 - t);

const back =
  (overshoot: number): Curve =>
  (t) =>
    t * t * (t + overshoot * (t - 1));

const elastic =
  (period: number): Curve =>
  (t) =>
    2 ** (10 * (t - 1)) * Math.cos((2 * Math.PI * (t - 1)) / period);

/** Four arcs of one parabola, each a quarter as high as the last. Times are in elevenths. */
function bounceOut(t: number): number {
  const at = 11 * t;
  const [middle, height] = at < 4 ? [0, 1] : at < 8 ? [6, 1 / 4] : at < 10 ? [9, 1 / 16] : [10.5, 1 / 64];
  return 1 - height + ((at - middle) / 4) ** 2;
}

function springOut(t: number): number {
  const left = 1 - t;
  return (t + Math.sin(Math.PI * t * (0.2 + 2.5 * t ** 3)) * left ** 2.2) * (1 + 1.2 * left);
}

/** Each family's curve that starts slowly. As in Godot, `back` and `elastic` swing wider when they are half of a curve. */
function curveIn(family: Family, isHalf: boolean): Curve {
  const curves: Record<Family, Curve> = {
    linear: (t) => t,
    sine: (t) => 1 - Math.cos((t * Math.PI) / 2),
    quad: (t) => t * t,
    cubic: (t) => t * t * t,
    quart: (t) => t ** 4,
    quint: (t) => t ** 5,
    expo: (t) => (2 ** (10 * t) - 1) / 1023,
    circ: (t) => 1 - Math.sqrt(1 - t * t),
    back: back(isHalf ? 1.70158 * 1.525 : 1.70158),
    elastic: elastic(isHalf ? 0.45 : 0.3),
    bounce: mirrored(bounceOut),
    spring: mirrored(springOut),
  };
  return curves[family];
}

const inAndOut =
  (curve: Curve): Curve =>
  (t) =>
    t < 0.5 ? curve(2 * t) / 2 : 1 - curve(2 - 2 * t) / 2;

const named = /* @__PURE__ */ new Map<string, Curve>();

function curveNamed(name: EasingName): Curve {
  const [, family, way] = /^([a-z]+)(.*)$/.exec(name) as string[];
  const curve = curveIn(family as Family, way === "InOut");
  return way === "InOut" ? inAndOut(curve) : way === "Out" ? mirrored(curve) : curve;
}

function exponentCurve(exponent: number): Curve {
  if (exponent === 0) return () => 0;
  if (exponent < 0) return inAndOut((t) => t ** -exponent);
  return exponent < 1 ? mirrored((t) => t ** (1 / exponent)) : (t) => t ** exponent;
}

/** Why a value is no `Easing`, if it is none. */
export function whyNoEasing(value: unknown): string | undefined {
  const isBezier =
    Array.isArray(value) &&
    value.length === 4 &&
    value.every((part, i) => Number.isFinite(part) && (i % 2 === 1 || (part >= 0 && part <= 1)));
  return isBezier || Number.isFinite(value) || EASING_NAMES.includes(value as EasingName)
    ? undefined
    : `expected linear; one of ${FAMILIES.slice(0, -1).join(", ")} with In, Out or InOut after it; [x1, y1, x2, y2] with each x from 0 to 1; or an exponent`;
}

/** The curve is only asked for progress between 0 and 1, not at them. */
export function curveOf(easing: Easing | Curve, caller = "ease"): Curve {
  if (typeof easing === "function") return easing;
  const known = named.get(easing as string);
  if (known) return known;
  const problem = whyNoEasing(easing);
  if (problem) throw new TypeError(`${caller} cannot take ${shown(easing)} for an easing: ${problem}.`);
  if (typeof easing === "number") return exponentCurve(easing);
  if (typeof easing !== "string") return bezier(...easing);
  const curve = curveNamed(easing);
  named.set(easing, curve);
  return curve;
}

/**
 * How far a change has got when `progress` of its time has passed. Both go from 0 to 1, though some curves overshoot.
 *
 * @example
 * const height = 100 * ease("bounceOut", 0.5);
 */
export function ease(easing: Easing, progress: number): number {
  const curve = curveOf(easing);
  if (typeof progress !== "number" || Number.isNaN(progress))
    refuse("ease", "progress", progress, "a number");
  return progress <= 0 ? 0 : progress >= 1 ? 1 : curve(progress);
}
