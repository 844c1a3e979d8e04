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

/**
 * The value that a property would have between two others, where `weight` goes from 0 to 1. Numbers, vectors, colours,
 * lists of the same length and kinds with `interpolate` blend. Any other value is `from` until `weight` is 1.
 *
 * @example
 * sprite.modulate = interpolateProperty(sprite, "modulate", "red", "blue", 0.5);
 */
export function interpolateProperty<Host extends PropertyHost, Name extends keyof Host & string>(
  target: Host,
  name: Name,
  from: Host[Name],
  to: Host[Name],
  weight: number,
): Host[Name] {
  if (!(target instanceof PropertyHost))
    throw new TypeError(
      `interpolateProperty needs a node or a resource first, not ${describeValue(target)}.`,
    );
  if (!Number.isFinite(weight))
    throw new TypeError(`interpolateProperty needs a number for the weight, not ${describeValue(weight)}.`);
  const slot = slotNamed(target, name);
  const value = between(slot.property, checkFor(target, slot, from), checkFor(target, slot, to), weight);
  return checkValue(slot.property, value, () => `The interpolated value of "${name}"`) as Host[Name];
}
