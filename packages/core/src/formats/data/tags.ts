import type { Shape } from "../../reactive/arguments.ts";
import { color } from "../../properties/kinds/color.ts";
import { rect, sides, vec2, vec3, vec4 } from "../../properties/kinds/vector.ts";
import { asProperty, type AnyProperty, type Class } from "../../properties/property.ts";
import { isHolder, type Key } from "./plain.ts";
import { GODOT_TAGS, propertyOfGodotTag } from "./godot-tags.ts";

/** A tag of your own. Without `read` and `write`, its class is treated like one in `classes`. */
export interface YamlTag<Value = never> {
  /** `money` for `!money`. */
  readonly tag: string;
  /** What is written with this tag. */
  readonly type?: Class;
  /** Makes the value from what the tag stands on. What it throws becomes an error at that place. */
  read?(data: unknown): unknown;
  /** Turns a value into the data to write under the tag. */
  write?(value: Value): unknown;
}

export interface TagOptions {
  /** Classes by their tag: `{ Item }` reads and writes `!Item { title: Sword }`. A module's exports will do. */
  readonly classes?: Readonly<Record<string, unknown>>;
  readonly tags?: readonly YamlTag[];
}

export const RESOURCE_TAG = "Resource";

const VALUE_KINDS = new Map<string, () => unknown>(
  Object.entries({ Vec2: vec2, Vec3: vec3, Vec4: vec4, Rect: rect, Sides: sides, Color: color }),
);

export const VALUE_TAGS = [...VALUE_KINDS.keys(), ...GODOT_TAGS];

/** The kind of property that a tag such as `Vec2` stands for. */
export function propertyOfTag(tag: string | undefined): AnyProperty | undefined {
  const declare = VALUE_KINDS.get(tag ?? "");
  return declare ? asProperty(declare(), "A tag") : propertyOfGodotTag(tag ?? "");
}

/** The tags that the options give, classes included. */
export function tagsIn({ classes = {}, tags = [] }: TagOptions): YamlTag[] {
  return [
    ...tags.map((each) => ({ ...each, tag: each.tag.replace(/^!/, "") })),
    ...Object.entries(classes).flatMap(([tag, type]) =>
      typeof type === "function" && type.prototype ? [{ tag, type: type as Class }] : [],
    ),
  ];
}

/** How a value was written when it was read. */
export interface Remembered {
  readonly tag: string;
  /** For a vector: whether its parts had names. */
  readonly isNamed: boolean;
  /** The tag's own way to write it. */
  readonly write: YamlTag["write"];
  /** What the tag stands for, unless it is one of the user's. */
  readonly property: AnyProperty | undefined;
  readonly value: unknown;
}

// A colour is a string and a vector is often replaced, so a tag is remembered by its place as well as by its value.
const byValue = new WeakMap<object, Remembered>();
const byPlace = new WeakMap<object, Map<Key, Remembered>>();

export function rememberTag(holder: object, key: Key, remembered: Remembered): void {
  const { value } = remembered;
  if (typeof value === "object" && value !== null) byValue.set(value, remembered);
  byPlace.set(holder, (byPlace.get(holder) ?? new Map<Key, Remembered>()).set(key, remembered));
}

/** The tag that a value was read with, or that the one in its place was, if that suits this one too. */
export function rememberedTag(holder: object | undefined, key: Key, value: unknown): Remembered | undefined {
  const isObject = typeof value === "object" && value !== null;
  const placed = holder && byPlace.get(holder)?.get(key);
  const own = isObject ? byValue.get(value) : undefined;
  if (own ?? !placed) return own;
  const { property } = placed;
  if (!property)
    return !isObject &&
      typeof value === typeof placed.value &&
      (value === placed.value || !Array.isArray(holder))
      ? placed
      : undefined;
  try {
    property.kind.check(value, {});
    return typeof value === typeof placed.value &&
      (!isObject || Object.keys(value).length === property.kind.parts?.length)
      ? placed
      : undefined;
  } catch {
    return undefined;
  }
}

const referencesByPlace = new WeakMap<object, Map<Key, readonly [value: unknown, path: string]>>();
const includedFrom = new WeakMap<object, string>();

/** Notes that a value came from `!Resource`, with the path as it was written. */
export function rememberReference(holder: object, key: Key, value: unknown, path: string): void {
  referencesByPlace.set(holder, (referencesByPlace.get(holder) ?? new Map()).set(key, [value, path]));
  if (isHolder(value)) includedFrom.set(value, path);
}

/** The path that a value came from, if it is still in its place, or is an included list or mapping anywhere. */
export function rememberedReference(
  holder: object | undefined,
  key: Key,
  value: unknown,
): string | undefined {
  const [placed, path] = (holder && referencesByPlace.get(holder)?.get(key)) ?? [];
  return (placed === value ? path : undefined) ?? includedFrom.get(value as object);
}

/** What `TagOptions` must be. */
export const TAG_OPTIONS: Shape = { classes: {}, tags: [{ tag: "a string" }] };
