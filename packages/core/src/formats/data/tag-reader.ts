import { isHostClass } from "../../project/class-table.ts";
import type { Catalog } from "../../project/catalog.ts";
import { fileTypeOf, normalizePath } from "../../project/paths.ts";
import { CATALOG, type BareProject } from "../../project/project.ts";
import { converted } from "../../binding/conversion.ts";
import { construct, type PropertyHost } from "../../properties/property-host.ts";
import { checkValue, describeValue, type AnyProperty, type Class } from "../../properties/property.ts";
import { schemaOf, type Slot } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import type { ProblemList } from "./data-error.ts";
import { checkFieldName, fitted, settableSlot } from "./fitting.ts";
import { respell } from "./godot-tags.ts";
import { isIncludable } from "./includes.ts";
import { isHolder, isPlainObject, keysOf, put, type Holder, type Key } from "./plain.ts";
import type { PlainYaml, Spot } from "./plain-reader.ts";
import { whyFileRefused, whyPathRefused, whyTypeRefused, type YamlPolicy } from "./policy.ts";
import {
  propertyOfTag,
  rememberedReference,
  rememberedTag,
  rememberReference,
  rememberTag,
  RESOURCE_TAG,
  tagsIn,
  VALUE_TAGS,
  type TagOptions,
  type YamlTag,
} from "./tags.ts";
import { spelledAs, spelledInside } from "../../properties/inner-properties.ts";

export interface TagReadingOptions extends TagOptions {
  readonly policy?: YamlPolicy;
  /** Gives the files that `!Resource` names. */
  readonly project?: BareProject;
}

class Refusal extends Error {}

/** Turns the tagged parts of plain data into what their tags stand for, in place. One that cannot be becomes null. */
export class TagReader {
  readonly #spots: PlainYaml["spots"];
  readonly #options: TagReadingOptions;
  readonly #tags: readonly YamlTag[];
  readonly #problems: ProblemList;
  /** So that an alias gives the same object as its anchor. */
  readonly #made = new Map<unknown, unknown>();

  /** How to write back the values that were spelled in one of Godot's ways, by their data. */
  readonly #writers = new Map<unknown, YamlTag["write"]>();
  readonly #include: ((path: string) => unknown) | undefined;

  /** `include` gives the value of another file of YAML. */
  constructor(
    { spots }: PlainYaml,
    options: TagReadingOptions,
    problems: ProblemList,
    include?: (path: string) => unknown,
  ) {
    this.#include = include;
    this.#spots = spots;
    this.#options = options;
    this.#tags = tagsIn(options);
    this.#problems = problems;
  }

  /** `property` is what the value is for, if that is known. */
  readAt(holder: Holder, key: Key, property?: AnyProperty): void {
    const data = holder[key];
    const spot = this.#spots.get(holder)?.get(key);
    const custom = spot?.tag === undefined ? undefined : this.#tags.find(({ tag }) => tag === spot.tag);
    let value: unknown = null;
    try {
      value = this.#made.has(data) ? this.#made.get(data) : this.#read(data, spot, custom, property);
      if (spot?.tag === RESOURCE_TAG && !custom) rememberReference(holder, key, value, data as string);
      else if (spot?.tag !== undefined)
        rememberTag(holder, key, {
          tag: spot.tag,
          isNamed: isPlainObject(data),
          write: custom?.write ?? this.#writers.get(data),
          property: custom ? undefined : propertyOfTag(spot.tag),
          value,
        });
    } catch (error) {
      this.#report(spot?.offset, error);
    }
    if (isHolder(data)) this.#made.set(data, value);
    put(holder, key, value);
  }

  #read(
    data: unknown,
    spot: Spot | undefined,
    custom: YamlTag | undefined,
    property: AnyProperty | undefined,
  ): unknown {
    const tag = spot?.tag;
    const valueKind = custom ? undefined : propertyOfTag(tag);
    if (valueKind) {
      if (data === null && tag === "Color")
        throw new Error('!Color has no value. An unquoted # starts a comment, so write !Color "#ff8800".');
      if (isPlainObject(data)) for (const key of keysOf(data)) this.readAt(data, key);
      const respelled = respell(valueKind.kind.name, tag as string, data);
      const value = checkValue(
        valueKind,
        converted(valueKind, spot?.text ?? respelled?.data ?? data),
        () => `!${tag}`,
      );
      if (respelled) this.#writers.set(data, (given) => (given === value ? data : respelled.write(given)));
      return value;
    }
    if (tag === RESOURCE_TAG && !custom) return this.#resource(data);
    const target = tag === undefined && isPlainObject(data) ? property?.kind.target : undefined;
    const type =
      custom?.type ??
      (typeof target === "string" ? this.#tags.find((each) => each.tag === target)?.type : target);
    const refusal = type && whyTypeRefused(this.#options.policy ?? {}, type);
    if (refusal) throw new Refusal(refusal);
    if (type && !custom?.read) return this.#instance(type, data);

    if (isHolder(data)) for (const key of keysOf(data)) this.readAt(data, key, spelledInside(property, key));
    if (custom?.read) return custom.read(data);
    if (spot && tag !== undefined && !tag.startsWith("tag:yaml.org")) {
      const hint = didYouMean(tag, [...VALUE_TAGS, RESOURCE_TAG, ...this.#tags.map((each) => each.tag)]);
      this.#problems.warnings.push(
        this.#problems.at(
          spot.offset,
          "value",
          `The tag !${tag} is not known, so its value is plain data.${hint}`,
        ),
      );
    }
    // The declared kind decides what a scalar means, so that `007` can be a name.
    if (property?.kind.key && isPlainObject(data))
      return [...(this.#spots.get(data)?.keys() ?? keysOf(data))].map((key) => [key, data[key]]);
    const isDeclared = property && !property.kind.target && property.kind.name !== "data";
    return isDeclared && data !== null ? (spot?.text ?? data) : data;
  }

  #instance(type: Class, given: unknown): object {
    const data = given ?? {};
    if (!isPlainObject(data))
      throw new Error(`A ${type.name} needs a mapping of its properties, not ${describeValue(data)}.`);
    const plain = isHostClass(type) ? undefined : new (type as new () => object)();
    const values = new Map<Slot, unknown>();
    for (const name of Object.keys(data)) {
      const errorCount = this.#problems.errors.length;
      try {
        const slot = plain ? void checkFieldName(plain, name) : settableSlot(schemaOf(type), type, name);
        this.readAt(data, name, spelledAs(slot?.property));
        if (data[name] === null && this.#problems.errors.length > errorCount) continue;
        if (slot) values.set(slot, fitted(type, slot, data[name]));
        else put(plain as object, name, data[name]);
      } catch (error) {
        this.#report(this.#spots.get(data)?.get(name)?.keyOffset, error);
      }
    }
    const made = plain ?? construct(type as Class<PropertyHost>, values);
    for (const name of Object.keys(data)) {
      const remembered = rememberedTag(data, name, data[name]);
      if (remembered) rememberTag(made, name, remembered);
      const reference = rememberedReference(data, name, data[name]);
      if (reference !== undefined) rememberReference(made, name, Reflect.get(made, name), reference);
    }
    return made;
  }

  #resource(data: unknown): unknown {
    const { policy = {}, project } = this.#options;
    if (typeof data !== "string") throw new Error("!Resource needs the path of a file.");
    const path = allowedPath(policy, data);
    if (isIncludable(path)) {
      if (!this.#include) throw new Error(`"${path}" can be included only from a file. Use loadYaml.`);
      return this.#include(path);
    }
    const catalog = project?.[CATALOG];
    if (!isLoadable(catalog, path))
      throw new Error(
        `!Resource cannot load "${path}". It takes a scene, a resource, a registry, an image, a font, a .yaml file to include, or a file of one of the project's file types.`,
      );
    const file = catalog?.files.get(path);
    if (!catalog || !file)
      throw new Error(
        `"${path}" has not been loaded. Use loadYaml with a project, or load it first and give the \`project\` option.`,
      );
    if (file.error) throw new Error(catalog.whyUnusable(path));
    const refusal = whyFileRefused(policy, catalog, file);
    if (refusal) throw new Refusal(refusal);
    return catalog.resources.ofFile(file);
  }

  #report(offset: number | undefined, error: unknown): void {
    this.#problems.add(
      offset ?? 0,
      error instanceof Refusal ? "policy" : "value",
      error instanceof Error ? error.message : String(error),
    );
  }
}

/** The normal form of a path. Throws unless the policy allows it. */
export function allowedPath(policy: YamlPolicy, given: string): string {
  let path: string;
  try {
    path = normalizePath(given);
  } catch (error) {
    throw new Refusal(`!Resource cannot be ${describeValue(given)}: ${(error as Error).message}`);
  }
  const refusal = whyPathRefused(policy, path);
  if (refusal) throw new Refusal(refusal);
  return path;
}

/** Whether a project could make an object of the file at a path. */
export function isLoadable(catalog: Catalog | undefined, path: string): boolean {
  return !!fileTypeOf(path) || !!catalog?.classes.canLoad(path);
}
