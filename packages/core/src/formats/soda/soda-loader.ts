import { isHostClass } from "../../project/class-table.ts";
import { construct, PropertyHost } from "../../properties/property-host.ts";
import type { AnyProperty, Class } from "../../properties/property.ts";
import { SCHEMA, type Slot } from "../../properties/schema.ts";
import { didYouMean } from "../../properties/suggestion.ts";
import { assignValues } from "../../properties/values.ts";
import type { ProblemList } from "../data/data-error.ts";
import { fitted, settableSlot } from "../data/fitting.ts";
import { isPlainObject, put } from "../data/plain.ts";
import { unquoted, type SodaEntry } from "./soda-lines.ts";
import { objectAt, readStep, writeStep, type Shortcuts } from "./soda-places.ts";
import { valueLike, valueOfText } from "./soda-values.ts";
import { spelledAs, spelledInside } from "../../properties/inner-properties.ts";

/** Puts entries into objects. One that cannot be used is reported, and the rest go on. */
export class SodaLoader {
  readonly #root: object;
  readonly #shortcuts: Shortcuts;
  readonly #flags: ReadonlySet<string>;
  readonly #classes: Readonly<Record<string, unknown>>;
  readonly #problems: ProblemList;

  constructor(
    root: object,
    shortcuts: Shortcuts,
    flags: ReadonlySet<string>,
    classes: Readonly<Record<string, unknown>>,
    problems: ProblemList,
  ) {
    [this.#root, this.#shortcuts, this.#flags, this.#classes, this.#problems] = [
      root,
      shortcuts,
      flags,
      classes,
      problems,
    ];
  }

  load(all: readonly SodaEntry[]): void {
    const entries = this.#chosen(all);
    const addressOf = ({ text }: SodaEntry): string => unquoted(text) ?? text;
    const shortcuts = entries.filter(({ key }) => key?.startsWith("~~"));
    for (const entry of shortcuts)
      this.#shortcuts.addresses.set(entry.key?.slice(2).trim() ?? "", addressOf(entry));
    for (const entry of shortcuts)
      this.#attempt(entry.textOffset, () => this.#shortcuts.stepsOf(entry.key?.slice(1) ?? ""));
    const to = entries.find(({ key }) => key === "#.to");
    const target = to
      ? this.#attempt(to.textOffset, () => objectAt(this.#root, this.#shortcuts.stepsOf(addressOf(to))))
      : this.#root;
    if (target)
      this.#fill(
        target,
        entries.filter((entry) => entry !== to && !entry.key?.startsWith("~~")),
      );
  }

  /** Of the entries for one key, the one with the most flags, all of them on. Of two with as many, the later. */
  #chosen(entries: readonly SodaEntry[]): SodaEntry[] {
    const byKey = new Map<string | SodaEntry, SodaEntry>();
    const seen = new Set<string>();
    for (const entry of entries) {
      const { key, flags } = entry;
      if (key !== undefined && seen.size === seen.add(`${key}?${flags.toSorted().join("?")}`).size)
        this.#problems.add(entry.offset, "syntax", `Duplicate key "${key}". Remove one, or give it a flag.`);
      else if (
        flags.every((flag) => this.#flags.has(flag)) &&
        flags.length >= (byKey.get(key ?? entry)?.flags.length ?? 0)
      )
        byKey.set(key ?? entry, entry);
    }
    return [...byKey.values()];
  }

  #fill(target: object, entries: readonly SodaEntry[]): void {
    // A node or a resource gets its values together, so that their order does not matter to its coercion.
    const values = new Map<Slot, unknown>();
    for (const entry of entries) {
      this.#attempt(entry.offset, () => {
        const { key } = entry;
        if (key === undefined)
          throw new Error("An item of a list cannot stand among keys. Put it under a key of its own.");
        if (/^(?:#|~~)/.test(key))
          throw new Error(
            key === "#.to" || key.startsWith("~~")
              ? `"${key}" belongs at the left margin.`
              : `"${key}" is not known. There is only #.to. To make it a comment, put a space after the #.`,
          );
        const quoted = unquoted(key);
        const steps =
          quoted !== undefined || /^[\d.]+$/.test(key)
            ? [quoted ?? key]
            : key.startsWith("~")
              ? this.#shortcuts.stepsOf(key)
              : key.split(".");
        const name = steps.pop() ?? "";
        const holder = objectAt(key.startsWith("~") ? this.#root : target, steps);
        const slot =
          holder instanceof PropertyHost ? settableSlot(holder[SCHEMA], holder.constructor, name) : undefined;
        const current = readStep(holder, name);
        this.#attempt(entry.text === "" ? entry.offset : entry.textOffset, () => {
          const value = this.#valueOf(entry, slot?.property, current);
          if (slot && holder === target) values.set(slot, fitted(holder.constructor, slot, value));
          else if (value !== current || typeof value !== "object") writeStep(holder, name, value);
        });
      });
    }
    if (target instanceof PropertyHost)
      this.#attempt(entries[0]?.offset ?? 0, () => assignValues(target, values));
  }

  #valueOf(entry: SodaEntry, property: AnyProperty | undefined, current: unknown): unknown {
    const { text, className, isBlock, key = "item" } = entry;
    const children = this.#chosen(entry.children);
    if (isBlock) return text.trimEnd();
    if (text !== "" && (className !== undefined || entry.children.length > 0))
      throw new Error(
        `"${key}" has both a value and ${className ? "a class" : "lines under it"}. Put its properties on indented lines, or write | for text of several lines.`,
      );
    if (className === undefined && entry.children.length === 0)
      return property
        ? valueOfText(text, property)
        : text === "" && isPlainObject(current)
          ? current
          : valueLike(current, text, key);
    if (className === undefined && entry.children[0]?.key === undefined) {
      return children.flatMap(
        (child) =>
          this.#attempt(child.offset, () => {
            if (child.key !== undefined)
              throw new Error("A key cannot stand among the items of a list. Put a dash before it.");
            return [this.#valueOf(child, spelledInside(spelledAs(property)), undefined)];
          }) ?? [],
      );
    }
    const spelled = spelledAs(property);
    if (spelled?.kind.key || spelled?.kind.fields) {
      const pairs = children.map((child) => {
        const key = unquoted(child.key ?? "") ?? child.key;
        return [key, this.#valueOf(child, spelledInside(spelled, key), undefined)] as const;
      });
      return spelled.kind.key ? pairs : Object.fromEntries(pairs);
    }
    // Like a map, free-form data is replaced whole.
    const object = this.#objectFor(entry, property, spelled?.kind.name === "data" ? undefined : current);
    this.#fill(object, children);
    return object;
  }

  /** The object that is there already, if it will do, or else a new one. */
  #objectFor({ className, offset }: SodaEntry, property: AnyProperty | undefined, current: unknown): object {
    const target = property?.kind.holdsResources ? property.kind.target : undefined;
    const name = className ?? (typeof target === "string" ? target : undefined);
    const type =
      name === undefined ? target : Object.hasOwn(this.#classes, name) ? this.#classes[name] : undefined;
    const isObject = typeof current === "object" && current !== null && !Array.isArray(current);
    if (typeof type === "function") {
      if (isObject && current instanceof type) return current;
      return isHostClass(type)
        ? construct(type as Class<PropertyHost>, new Map())
        : new (type as new () => object)();
    }
    if (className !== undefined)
      this.#problems.add(
        offset,
        "value",
        `Unknown class "${className}".${didYouMean(className, Object.keys(this.#classes)) || " Pass it in the `classes` option."} Its keys are read as plain data.`,
      );
    if (isObject && !Object.isFrozen(current)) return current;
    // The parts of a vector that are not given stay.
    const copy = {};
    for (const [part, value] of isPlainObject(current) ? Object.entries(current) : []) put(copy, part, value);
    return copy;
  }

  #attempt<T>(offset: number, body: () => T): T | undefined {
    try {
      return body();
    } catch (error) {
      return this.#problems.add(offset, "value", error instanceof Error ? error.message : String(error));
    }
  }
}
