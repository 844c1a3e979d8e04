import { ownCopy, Resource, type DeclaredProperty } from "../../public.ts";
import { declaredOn, isReadOnly, VECTOR_KINDS, type Host } from "./declared.ts";
import { COLOR } from "./mixers.ts";

/** Where values are read and written: on the live objects, or in a pose that leaves those alone. */
export interface Stage {
  get(host: Host, name: string): unknown;
  set(host: Host, name: string, value: unknown): void;
  /** A resource that only `holder` has, and that may be changed. */
  own(holder: Host, resource: Resource): Resource;
}

export const LIVE: Stage = {
  get: (host, name) => Reflect.get(host, name),
  set: (host, name, value) => void Reflect.set(host, name, value),
  own: ownCopy,
};

/** A property that holds a resource. In a list or a map, `key` says which. */
interface Hop {
  readonly name: string;
  readonly key?: unknown;
}

/** The way from a node to what a track changes. */
export interface PropertyPath {
  readonly hops: readonly Hop[];
  /** The node or resource that has the last property. */
  readonly target: Host;
  readonly declared: DeclaredProperty;
  /** The part of a vector, or the channel of a colour. */
  readonly part: string | undefined;
  /** With the names that the properties have now. */
  readonly text: string;
}

const CHANNELS = ["r", "g", "b", "a"];

function itemOf(value: unknown, key: unknown): unknown {
  return key === undefined
    ? value
    : value instanceof Map
      ? value.get(key)
      : (value as unknown[])[key as number];
}

function withItem(value: unknown, key: unknown, item: unknown): unknown {
  if (key === undefined) return item;
  return value instanceof Map
    ? new Map(value).set(key, item)
    : (value as unknown[]).with(key as number, item);
}

function propertyNamed(host: Host, name: string): DeclaredProperty | undefined {
  const declared = declaredOn(host);
  return declared.get(name) ?? [...declared.values()].find(({ formerly }) => formerly.includes(name));
}

/** Follows text such as `style.color` or `position.x`. If it leads nowhere, this says why. */
export function followPath(node: Host, text: string, get: Stage["get"]): PropertyPath | string {
  const steps = text.split(".");
  const hops: Hop[] = [];
  let target = node;
  for (let i = 0; ; i++) {
    const declared = propertyNamed(target, steps[i] as string);
    if (!declared)
      return `${target.constructor.name} has no property "${steps[i]}". If it was renamed, list this name under \`formerly\``;
    const { name, kind, defaultValue } = declared;
    steps[i] = name;
    const parts =
      kind === "color" ? CHANNELS : VECTOR_KINDS.includes(kind) ? Object.keys(defaultValue as object) : [];
    const rest = steps.slice(i + 1).join(".");
    if (i === steps.length - 1 || parts.includes(rest))
      return isReadOnly(declared)
        ? `"${name}" is read-only. Animate what it is worked out from`
        : { hops, target, declared, part: rest || undefined, text: steps.join(".") };
    if (parts.length > 0) return `"${name}" has no part "${rest}". It has ${parts.join(", ")}`;
    const value = get(target, name);
    const keys = value instanceof Map || Array.isArray(value) ? [...value.keys()] : undefined;
    const key: unknown = keys && (i++, keys.find((each) => String(each) === steps[i]));
    const inner = itemOf(value, key);
    if (!(inner instanceof Resource) || i === steps.length - 1)
      return `"${steps.slice(0, i + 1).join(".")}" ${inner instanceof Resource ? "is an item. Name one of its properties after it" : "holds no resource. Give it one, or animate the whole property"}`;
    hops.push({ name, key });
    target = inner;
  }
}

export function readPath({ target, declared, part }: PropertyPath, get: Stage["get"]): unknown {
  const value = get(target, declared.name);
  if (part === undefined) return value;
  return declared.kind === "color"
    ? COLOR.of(value)[CHANNELS.indexOf(part)]
    : Reflect.get(value as object, part);
}

function withPart(whole: unknown, part: string, value: unknown): unknown {
  return typeof whole === "string"
    ? COLOR.toValue(COLOR.of(whole).with(CHANNELS.indexOf(part), value as number), whole)
    : { ...(whole as object), [part]: value };
}

/** Unless `isShared`, each resource on the way is first replaced by a copy, so that only this node changes. */
export function writePath(
  node: Host,
  path: PropertyPath,
  value: unknown,
  stage: Stage,
  isShared: boolean,
): void {
  let target = node;
  for (const { name, key } of path.hops) {
    const held = stage.get(target, name);
    const resource = itemOf(held, key);
    if (!(resource instanceof Resource)) return;
    const own = isShared || resource.localToScene ? resource : stage.own(target, resource);
    if (own !== resource) stage.set(target, name, withItem(held, key, own));
    target = own;
  }
  const { name } = path.declared;
  stage.set(
    target,
    name,
    path.part === undefined ? value : withPart(stage.get(target, name), path.part, value),
  );
}
