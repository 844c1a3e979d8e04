import type { Rect } from "../../properties/geometry.ts";
import { rect, vec2, vec3, vec4 } from "../../properties/kinds/vector.ts";
import { asProperty, checkValue, type AnyProperty } from "../../properties/property.ts";
import { isPlainObject } from "./plain.ts";

// The tags that Godot's YAML add-ons write, and the ways in which they spell values that ours do not.

const KINDS = new Map(Object.entries({ Vector2: vec2, Vector3: vec3, Vector4: vec4, Rect2: rect }));

export const GODOT_TAGS = [...KINDS.keys()].flatMap((tag) => [tag, `${tag}i`]);

/** The kind of property that a tag such as `Vector2i` stands for. */
export function propertyOfGodotTag(tag: string): AnyProperty | undefined {
  const declare = KINDS.get(tag.replace(/i$/, ""));
  return declare && asProperty(declare(undefined, { whole: tag.endsWith("i") }), "A tag");
}

/** Data in our spelling, and how to spell a value as it was. */
export interface Respelled {
  readonly data: unknown;
  write(value: never): unknown;
}

/** For a rectangle given by `position` and `size`, and a colour given by parts from 0 to 1. */
export function respell(kind: string, tag: string, data: unknown): Respelled | undefined {
  if (!isPlainObject(data)) return undefined;
  if (kind === "rect" && Object.keys(data).toSorted().join() === "position,size") {
    const [{ x, y }, size] = ["position", "size"].map(
      (part) => checkValue(asProperty(vec2(), "A tag"), data[part], () => `The ${part} of !${tag}`) as Rect,
    ) as [Rect, Rect];
    return {
      data: { x, y, width: size.x, height: size.y },
      write: (value: Rect) => ({
        position: { x: value.x, y: value.y },
        size: { x: value.width, y: value.height },
      }),
    };
  }
  const { r, g, b, a = 1, ...others } = data;
  const parts = [r, g, b, a];
  if (kind !== "color" || Object.keys(others).length > 0 || !parts.every((part) => typeof part === "number"))
    return undefined;
  const digits = parts.map((part) =>
    Math.round(255 * Math.min(1, Math.max(0, part)))
      .toString(16)
      .padStart(2, "0"),
  );
  return { data: `#${digits.join("")}`, write: (value) => value };
}
