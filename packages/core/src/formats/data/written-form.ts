import {
  COLLECTION_STYLE,
  CORE_SCHEMA,
  DUMP_SCHEMA,
  jsToAst,
  present,
  SCALAR_STYLE,
  type MappingNode,
  type ScalarNode,
  type SequenceNode,
} from "js-yaml";
import { classNameOf } from "../../properties/class-names.ts";
import { PropertyHost } from "../../properties/property-host.ts";
import { describeValue, type AnyProperty } from "../../properties/property.ts";
import { SCHEMA } from "../../properties/schema.ts";
import { isGiven, ownValue } from "../../properties/values.ts";
import { Resource } from "../../resources/resource.ts";
import { MAX_DEPTH } from "../yaml/problems.ts";
import { GODOT_TAGS } from "./godot-tags.ts";
import { isHolder, matchesPath, type Key } from "./plain.ts";
import {
  propertyOfTag,
  rememberedReference,
  rememberedTag,
  RESOURCE_TAG,
  tagsIn,
  type TagOptions,
  type YamlTag,
} from "./tags.ts";

/** How to write the values at a path. All but `tag` also hold for what is inside them. */
export interface YamlStyle {
  /** How text is written. */
  readonly quote?: "single" | "double" | "block";
  /** On one line in brackets, or else a line for each entry. */
  readonly flow?: boolean;
  /** For whole numbers that are not negative. */
  readonly base?: 8 | 10 | 16;
  /** Such as `Vec2` or `Color`, for a value that was not read with one. */
  readonly tag?: string;
}

/** For every function that writes YAML. */
export interface StringifyYamlOptions extends TagOptions {
  /** By path, such as `enemies/0/color`. `*` stands for any key, and `**` for any number of them. Later ones win. */
  readonly styles?: Readonly<Record<string, YamlStyle>>;
}

/** A value as it will be written. It has `items`, `entries`, or else a `scalar`. */
export interface Written {
  readonly tag?: string | undefined;
  readonly style: YamlStyle;
  readonly scalar?: unknown;
  readonly items?: readonly Written[];
  readonly entries?: readonly (readonly [key: string, value: Written])[];
}

/** Works out what is to be written for values: their tags, their plain form and their style. */
export class WrittenForm {
  readonly #styles: [string, YamlStyle][];
  readonly #tags: readonly YamlTag[];
  readonly #open = new Set<unknown>();

  constructor(options: StringifyYamlOptions) {
    this.#styles = Object.entries(options.styles ?? {});
    this.#tags = tagsIn(options);
  }

  of(
    value: unknown,
    holder: object | undefined,
    key: Key,
    path = "",
    outer: YamlStyle = {},
    property?: AnyProperty,
  ): Written {
    const custom = property?.kind.custom;
    if (custom) return this.of(custom.toSpelling(value), holder, key, path, outer, custom.spelling);
    const style: YamlStyle = Object.assign(
      {},
      outer,
      { tag: undefined },
      ...this.#styles.filter(([pattern]) => matchesPath(pattern, path)).map(([, each]) => each),
    );
    const reference = path === "" ? undefined : rememberedReference(holder, key, value);
    if (reference !== undefined) return { tag: RESOURCE_TAG, style, scalar: reference };
    const remembered = rememberedTag(holder, key, value);
    const own =
      this.#tags.find(({ type }) => type && (value as object | undefined)?.constructor === type) ??
      this.#tags.find(({ type, write }) => type && write && value instanceof type);
    const tag = style.tag?.replace(/^!/, "") ?? own?.tag ?? remembered?.tag;
    const write = this.#tags.find((each) => each.tag === tag)?.write ?? remembered?.write;
    // A Godot tag that only a style or a class asks for is put on the value as it is.
    const tagged = GODOT_TAGS.includes(tag ?? "") ? remembered?.property : propertyOfTag(tag);
    const parts = (tagged ?? property)?.kind.parts;
    if (this.#open.has(value) || this.#open.size > MAX_DEPTH)
      throw new TypeError(
        `Cannot write the value at "${path}": it contains itself, or is nested too deeply.`,
      );
    if (write) return { ...this.#plain(write(value as never), path, style), tag };
    if (value instanceof Resource && value.resourcePath !== null && path !== "")
      return { tag: RESOURCE_TAG, style, scalar: value.resourcePath };
    if (parts && isHolder(value) && !Array.isArray(value))
      return {
        ...this.#plain(remembered?.isNamed ? value : parts.map((part) => value[part]), path, {
          flow: true,
          ...style,
        }),
        tag,
      };
    const isKnown =
      tag !== undefined ||
      isHolder(value) ||
      typeof value !== "object" ||
      value === null ||
      [Map, Set, Date].some((type) => value instanceof type) ||
      value.constructor === property?.kind.target;
    if (!isKnown)
      throw new TypeError(
        `Cannot write the ${classNameOf(value.constructor)} at "${path}". List its class in the \`classes\` option, or give it a tag.`,
      );
    return { ...this.#plain(value, path, style, property), tag };
  }

  #plain(value: unknown, path: string, style: YamlStyle, property?: AnyProperty): Written {
    if (typeof value === "function" || typeof value === "symbol" || typeof value === "bigint")
      throw new TypeError(`Cannot write ${describeValue(value)} at "${path}". Use text or a number.`);
    if (typeof value !== "object" || value === null || value instanceof Date)
      return { style, scalar: value instanceof Date ? value.toISOString() : (value ?? null) };
    const inside = (
      key: Key,
      inner: unknown,
      declared = property?.kind.fields?.get(String(key)) ?? property?.kind.item,
    ): Written => this.of(inner, value, key, path === "" ? String(key) : `${path}/${key}`, style, declared);
    this.#open.add(value);
    try {
      if (value instanceof PropertyHost) {
        const slots = value[SCHEMA].valueSlots.filter(
          (slot) => slot.property.isStored && isGiven(value, slot),
        );
        return {
          style,
          entries: slots.map((slot) => [slot.name, inside(slot.name, ownValue(value, slot), slot.property)]),
        };
      }
      if (Array.isArray(value) || value instanceof Set)
        return { style, items: Array.from(value, (item, i) => inside(i, item)) };
      const pairs: [unknown, unknown][] =
        value instanceof Map ? [...value] : Object.entries(value).filter(([, inner]) => inner !== undefined);
      if (pairs.every(([key]) => typeof key !== "object"))
        return { style, entries: pairs.map(([key, inner]) => [String(key), inside(String(key), inner)]) };
      return {
        style,
        items: pairs.map(([key, inner], i) => ({
          style,
          items: [inside(i, key, property?.kind.key), inside(i, inner)],
        })),
      };
    } finally {
      this.#open.delete(value);
    }
  }
}

const QUOTES = {
  single: SCALAR_STYLE.SINGLE_QUOTED,
  double: SCALAR_STYLE.DOUBLE_QUOTED,
  block: SCALAR_STYLE.LITERAL_BLOCK,
};

function scalarNode(scalar: unknown, { quote, base = 10 }: YamlStyle): ScalarNode {
  const node = jsToAst(scalar, CORE_SCHEMA)[0]?.contents as ScalarNode;
  if (typeof scalar === "string" && quote) node.style = QUOTES[quote];
  if (base !== 10 && Number.isSafeInteger(scalar) && (scalar as number) >= 0)
    node.value = (base === 8 ? "0o" : "0x") + (scalar as number).toString(base);
  return node;
}

function toNode(
  { tag, style, scalar, items, entries }: Written,
  isInline: boolean,
): ScalarNode | SequenceNode | MappingNode {
  const collection = {
    tagged: false,
    style: style.flow || isInline ? COLLECTION_STYLE.FLOW : COLLECTION_STYLE.BLOCK,
  };
  const node: ScalarNode | SequenceNode | MappingNode = items
    ? {
        kind: "sequence",
        tag: "tag:yaml.org,2002:seq",
        ...collection,
        items: items.map((item) => toNode(item, isInline)),
      }
    : entries
      ? {
          kind: "mapping",
          tag: "tag:yaml.org,2002:map",
          ...collection,
          items: entries.map(([key, value]) => ({
            key: scalarNode(key, {}),
            value: toNode(value, isInline),
          })),
        }
      : scalarNode(scalar, isInline && /\n/.test(String(scalar)) ? { quote: "double" } : style);
  if (tag === undefined) return node;
  // Under a tag, the presenter sees no need to quote text that looks like a number.
  if (
    node.kind === "scalar" &&
    typeof scalar === "string" &&
    node.style === SCALAR_STYLE.PLAIN &&
    CORE_SCHEMA.resolveImplicitScalarTag(scalar).value !== scalar
  )
    node.style = QUOTES.double;
  return {
    ...node,
    tagged: true,
    tag: tag.includes(":") ? `!<${tag}>`.replace(/^!<tag:yaml\.org,2002:(.*)>$/, "!!$1") : `!${tag}`,
  };
}

/** The text of documents. An inline one is for a place on a line of other text. */
export function presentAll(documents: readonly Written[], isInline = false): string {
  const all = documents.map((written) => ({ contents: toNode(written, isInline), directives: [] }));
  return present(all, { schema: DUMP_SCHEMA, lineWidth: -1, quoteStyle: "double" });
}
