import type { ReadonlyRef } from "../reactive/ref.ts";
import { parseCssColor } from "./kinds/css-color.ts";
import { refProperties } from "./ref-properties.ts";
import { PropertyHost } from "./property-host.ts";
import { checkValue, describeValue, type AnyProperty } from "./property.ts";
import { checkFor, slotNamed } from "./values.ts";

type Parts = Readonly<Record<string, number>>;

/** Exact at both ends, also for infinite ones. */
function mix(from: number, to: number, weight: number): number {
  const mixed = from + (to - from) * weight;
  return Number.isFinite(mixed) ? mixed : from;
}

function mixColors(from: string, to: string, weight: number): string {
  const channel = (color: string, at: number): number => Number.parseInt(color.slice(at, at + 2) || "ff", 16);
  const bytes = [1, 3, 5, 7].map((at) =>
    Math.round(Math.min(255, Math.max(0, mix(channel(from, at), channel(to, at), weight)))),
  );
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** The value between two checked ones. It has yet to be checked itself, which rounds and clamps it. */
function between({ kind }: AnyProperty, from: unknown, to: unknown, weight: number): unknown {
  if (weight === 0 || weight === 1) return weight === 0 ? from : to;
  if (kind.custom?.interpolate) return kind.custom.interpolate(from, to, weight);
  if (kind.name === "int" || kind.name === "float") return mix(from as number, to as number, weight);
  if (kind.name === "color") return mixColors(from as string, to as string, weight);
  if (kind.parts)
    return Object.fromEntries(
      kind.parts.map((part) => [part, mix((from as Parts)[part] ?? 0, (to as Parts)[part] ?? 0, weight)]),
    );
  const { item } = kind;
  if (item && Array.isArray(from) && Array.isArray(to) && from.length === to.length)
    return from.map((each, i) => between(item, each, to[i], weight));
  return weight < 1 ? from : to;
}

/** For values of no declared kind, which have only their shape to go by. */
function betweenUndeclared(from: unknown, to: unknown, weight: number): unknown {
  if (weight === 0 || weight === 1) return weight === 0 ? from : to;
  if (typeof from === "number" && typeof to === "number") return mix(from, to, weight);
  if (typeof from === "string" && typeof to === "string") {
    const [first, last] = [from, to].map((text) => parseCssColor(text.trim().toLowerCase()));
    if (first && last) return mixColors(first, last, weight).replace(/ff$/, "");
  }
  if (Array.isArray(from) && Array.isArray(to) && from.length === to.length)
    return from.map((each, i) => betweenUndeclared(each, to[i], weight));
  if (from?.constructor !== Object || to?.constructor !== Object) return weight < 1 ? from : to;
  return Object.fromEntries(
    Object.entries(to).map(([key, part]) => [key, betweenUndeclared((from as Parts)[key], part, weight)]),
  );
}

/**
 * The value that a property would have between two others, where `weight` goes from 0 to 1. Numbers, vectors, colours,
 * lists of the same length and kinds with `interpolate` blend. Any other value is `from` until `weight` is 1.
 * For a ref, the name is `"value"`.
 *
 * @example
 * sprite.modulate = interpolateProperty(sprite, "modulate", "red", "blue", 0.5);
 */
export function interpolateProperty<
  Host extends PropertyHost | ReadonlyRef<unknown>,
  Name extends keyof Host & string,
>(target: Host, name: Name, from: Host[Name], to: Host[Name], weight: number): Host[Name] {
  const isHost = target instanceof PropertyHost;
  if (!isHost && !(name === "value" && name in Object(target)))
    throw new TypeError(
      `interpolateProperty needs a node or a resource first, not ${describeValue(target)}.`,
    );
  if (!Number.isFinite(weight))
    throw new TypeError(`interpolateProperty needs a number for the weight, not ${describeValue(weight)}.`);
  const slot = isHost ? slotNamed(target, name) : undefined;
  const property = slot?.property ?? refProperties.get(target);
  if (!property) return betweenUndeclared(from, to, weight) as Host[Name];
  const checked = (end: unknown): unknown =>
    slot ? checkFor(target as PropertyHost, slot, end) : checkValue(property, end, () => "The ref");
  const value = between(property, checked(from), checked(to), weight);
  return checkValue(property, value, () => `The interpolated value of "${name}"`) as Host[Name];
}
