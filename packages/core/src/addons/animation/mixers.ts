import { interpolateProperty, prop, ref, type Property } from "../../public.ts";
import type { Mixer } from "./curve-sampling.ts";
import { JUMPING_KINDS, VECTOR_KINDS } from "./declared.ts";

type Numbers = NonNullable<Mixer["numbers"]>;

const ONE_NUMBER: Numbers = { of: (value) => [value as number], toValue: ([number]) => number };

const VECTOR: Numbers = {
  of: (value) => Object.values(value as object) as number[],
  toValue: (numbers, like) =>
    Object.fromEntries(Object.keys(like as object).map((part, i) => [part, numbers[i]])),
};

/** Red, green, blue and alpha, from 0 to 1. */
export const COLOR: Numbers = {
  of: (value) =>
    [1, 3, 5, 7].map((at) => Number.parseInt((value as string).slice(at, at + 2) || "ff", 16) / 255),
  toValue(numbers) {
    const bytes = numbers.map((part) => Math.round(255 * Math.min(1, Math.max(0, part))));
    return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  },
};

/** What the keys of `position.x` and of `modulate.a` hold. */
export const PART: Property<unknown> = /* @__PURE__ */ prop.float() as Property<unknown>;
export const CHANNEL: Property<unknown> = /* @__PURE__ */ prop.float(1, {
  min: 0,
  max: 1,
}) as Property<unknown>;

const mixers = /* @__PURE__ */ new WeakMap<object, Mixer>();

function createMixer(property: Property<unknown>, kind: string, example: unknown): Mixer {
  if (JUMPING_KINDS.includes(kind)) return {};
  const typed = ref(example, property);
  const isNumber = kind === "int" || kind === "float";
  return {
    between: (from, to, weight) => interpolateProperty(typed, "value", from, to, weight),
    numbers: isNumber
      ? ONE_NUMBER
      : kind === "color"
        ? COLOR
        : VECTOR_KINDS.includes(kind)
          ? VECTOR
          : undefined,
  };
}

/** `example` is any value that the property can have. */
export function mixerFor(property: Property<unknown>, kind: string, example: unknown): Mixer {
  let mixer = mixers.get(property);
  if (!mixer) mixers.set(property, (mixer = createMixer(property, kind, example)));
  return mixer;
}
